import { unmergedSides } from '../../project/git.ts'
import type { Project } from '../../project/project.ts'
import { baseOf, type FileRecord } from '../../project/records.ts'
import { splitSides } from '../../transform/git-markers.ts'
import { distance, nearest } from '../../transform/kinship.ts'
import { applyPatch, makePatch } from '../../transform/line-patch.ts'
import { hasMarkers } from '../../transform/merge/segments.ts'
import { locateFile } from '../placing/placement.ts'
import { cleanText, couldTake, lacksChange, mergerFor, type Merger } from './changes.ts'

/** Finds the base that a text stands on. */
type BaseFinder = (text: string) => Promise<string>

/**
 * The record of a file after a merge of two branches. `sides` are the branches' records of it, the
 * older first, and `origin` is the base that both began with. Git's markers go where that is safe.
 */
export async function settleFile(
  project: Project,
  file: FileRecord,
  sides: FileRecord[],
  origin?: string,
): Promise<FileRecord> {
  const { draft } = project
  const path = locateFile(project, file)
  const bases = [...new Set(sides.flatMap((side) => baseOf(side) ?? []))]
  if (bases.length === 0) return file

  const merge = mergerFor(project, path)
  const findBase = baseFinder(merge, bases, origin)
  function standingOn(base: string): FileRecord {
    const { content = base, unformatted } = sides.find((side) => baseOf(side) === base) ?? {}
    return { ...file, content, unformatted, rivals: undefined }
  }

  const local = draft.read(path)!
  if (!hasMarkers(local) || bases.some(hasMarkers)) return standingOn(await findBase(local))

  const marked = splitSides(local)
  if (!marked)
    return { ...standingOn(bases[0]!), rivals: bases.length > 1 ? bases.slice(1) : undefined }
  const newest = bases.at(-1)!
  const [ours, theirs] = [await findBase(marked.ours), await findBase(marked.theirs)]
  const target = nearest(newest, [theirs, ours], (text) => text)
  const lift = async (text: string): Promise<string | undefined> =>
    cleanText(await merge(await findBase(text), text, target))

  // With upstream's part made the same on both sides, only the users' own edits are left to merge.
  const [a, b] = [await lift(marked.ours), await lift(marked.theirs)]
  let text = a === b ? a : undefined
  if (a !== undefined && b !== undefined && a !== b && ours !== theirs) {
    const staged = unmergedSides(draft, path)
    const shown = staged?.ancestor ?? (marked.ancestor?.trim() ? marked.ancestor : undefined)
    // Each branch added the file, so each began with upstream's.
    const ancestor = staged && staged.ancestor === undefined ? target : shown && (await lift(shown))
    if (ancestor) text = cleanText(await merge(ancestor, a, b))
  }
  if (text !== undefined) {
    draft.write(path, text)
    return standingOn(target)
  }

  const [first, ...rivals] = new Set(
    [ours, theirs, ...bases].sort((x, y) => Number(x === target) - Number(y === target)),
  )
  return { ...standingOn(first!), rivals: rivals.length > 0 ? rivals : undefined }
}

/** In a tie the older base wins: the worst that it brings is a conflict, and never a lost fix. */
function baseFinder(merge: Merger, bases: string[], origin?: string): BaseFinder {
  const [older, newer = older] = bases as [string, string?]
  const hunks = makePatch(older, newer)
  return async (text) => {
    if (bases.includes(text)) return text
    // Git's merge of two updates has some hunks of each, and so does the base that it stands on.
    const gap = distance(text, older)
    const taken = hunks.filter((hunk) => distance(text, applyPatch(older, [hunk])) < gap)
    let base = applyPatch(older, taken)
    // Heavy edits blur the distances, and taking the newer base by mistake would lose a change.
    if (hunks.length > 0 && base === newer && (await couldTake(merge, text, older, newer)))
      base = older
    return origin !== undefined && (await lacksChange(merge, text, origin, base)) ? origin : base
  }
}
