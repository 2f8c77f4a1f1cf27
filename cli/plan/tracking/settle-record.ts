import { isDeepStrictEqual } from 'node:util'
import { codeOf, VibeError } from '../../errors.ts'
import type { Draft } from '../../project/draft.ts'
import { unmergedSides } from '../../project/git.ts'
import type { Project } from '../../project/project.ts'
import {
  baseOf,
  installedIds,
  parseRecord,
  readRecord,
  recordPath,
  writeRecord,
  type FileRecord,
  type ItemRecord,
} from '../../project/records.ts'
import { splitSides } from '../../transform/git-markers.ts'
import { locateFile } from '../placing/placement.ts'
import type { Findings } from '../plan.ts'
import { pairFiles } from '../verbs/update/pairs.ts'
import { isOlder } from './downgrade.ts'
import { lineagesOf, revisionsIn } from './past.ts'
import { settleFile } from './settle-file.ts'

interface Branches {
  older: ItemRecord
  newer: ItemRecord
  ancestor?: ItemRecord
}

/** Settles, in the draft, every record that a git merge has left in conflict. */
export async function settleRecords(project: Project, findings: Findings): Promise<void> {
  const { draft } = project
  for (const id of installedIds(draft)) {
    const branches = isUnreadable(draft, id) && readBranches(draft, id)
    if (!branches) continue
    const [a, b, first] = [branches.older, branches.newer, branches.ancestor].map((each) =>
      JSON.stringify(each?.theme?.tokens),
    )
    if (a !== b && a !== first && b !== first)
      findings.warnings.push(
        'Each branch set another theme, and only one of them stays. `vibe theme` sets the one that you want.',
      )
    const paths = [recordPath(id), ...(await settleRecord(project, branches))]
    findings.notes.push(
      `Settled git's conflict in ${paths.join(', ')}. Tell git with \`git add\`, as for the other files that change.`,
    )
  }
}

function isUnreadable(draft: Draft, id: string): boolean {
  try {
    return !readRecord(draft, id)
  } catch (error) {
    return codeOf(error) !== 'newer-format'
  }
}

/** Writes one record into the draft for two that git could not merge. Gives the source files that it settled too. */
async function settleRecord(
  project: Project,
  { older, newer, ancestor }: Branches,
): Promise<string[]> {
  const { draft } = project
  /** A field as the branch that changed it has it. */
  const changed = <Value>(read: (record: ItemRecord) => Value): Value =>
    ancestor && isDeepStrictEqual(read(newer), read(ancestor)) ? read(older) : read(newer)
  const isThere = (file?: FileRecord): boolean => !!file && draft.exists(locateFile(project, file))

  const counterparts = pairFiles(
    older.files,
    newer.files.map((file) => ({ ...file, content: baseOf(file) ?? '' })),
  )
  const paired = new Set(counterparts.values())
  const couples = [
    ...newer.files.map((file) => [counterparts.get(file.source), file]),
    ...older.files.filter((file) => !paired.has(file)).map((file) => [file, undefined]),
  ].flatMap(([a, b]) =>
    // Git leaves both names where it does not see a rename.
    a &&
    b &&
    a.source !== b.source &&
    a.path !== b.path &&
    isThere(a) &&
    isThere(b) &&
    !newer.files.some(({ path }) => path === a.path)
      ? [
          [undefined, b],
          [a, undefined],
        ]
      : [[a, b]],
  )

  const lineages = [older, newer].flatMap(lineagesOf)
  const files: FileRecord[] = []
  const settled: string[] = []
  for (const couple of couples) {
    const sides = couple.filter((file) => !!file)
    const file = sides.findLast(isThere)
    if (!file) {
      // One that only a single branch knew is for the update to bring, if upstream has it.
      const gone = sides.find(({ deleted }) => deleted) ?? (sides.length > 1 ? sides[0] : undefined)
      if (gone) files.push(gone)
      continue
    }
    const first = ancestor?.files.find(({ source }) => sides.some((side) => side.source === source))
    const earlier = lineages.flatMap((each) => (sides.includes(each.file!) ? each.versions : []))
    const path = locateFile(project, file)
    const before = draft.read(path)
    const origin = (first && baseOf(first)) ?? earlier.sort((a, b) => a.age - b.age)[0]?.text
    files.push(await settleFile(project, file, sides, origin))
    if (draft.read(path) !== before) settled.push(draft.relative(path))
  }

  const css = draft.read(project.config.tailwind.css) ?? ''
  const rules = [...(older.styles ?? []), ...(newer.styles ?? [])]
  const inStylesheet = rules.filter(({ value }) => css.includes(value ?? ''))
  const styles = new Map(
    [...rules, ...inStylesheet].map((rule) => [
      [...rule.within, rule.name, rule.nth].join('\n'),
      rule,
    ]),
  )
  const left = isOlder(older, newer) ? [{ revision: older.revision }] : []
  writeRecord(draft, {
    ...newer,
    source: changed((each) => each.source),
    registry: changed((each) => each.registry),
    requested: ancestor ? changed((each) => each.requested) : older.requested || newer.requested,
    form: changed((each) => each.form),
    theme:
      changed((each) => each.theme?.tokens) === older.theme?.tokens ? older.theme : newer.theme,
    imports: { ...older.imports, ...newer.imports },
    styles: styles.size > 0 ? [...styles.values()] : undefined,
    past: revisionsIn(
      [...left, ...(newer.past ?? []), ...(older.past ?? [])].filter(
        ({ revision }) => revision !== newer.revision,
      ),
    ),
    // The update that follows finds out which of them have all of the newer revision.
    files: files.map((file) => ({ ...file, behind: true })),
  })
  return settled
}

/** Git's index has each branch's record whole. The markers give each with the other's clean changes. */
function readBranches(draft: Draft, id: string): Branches | undefined {
  const path = recordPath(id)
  const parse = (text?: string): ItemRecord | undefined => {
    try {
      return text === undefined ? undefined : parseRecord(text, id)
    } catch (error) {
      if (codeOf(error) === 'newer-format') throw error
      return undefined
    }
  }

  for (const sides of [unmergedSides(draft, path), splitSides(draft.read(path) ?? '')]) {
    const [ours, theirs, ancestor] = [sides?.ours, sides?.theirs, sides?.ancestor].map(parse)
    if (!ours || !theirs) continue
    const isAhead =
      isOlder(theirs, ours) || (!isOlder(ours, theirs) && theirs.revision === ancestor?.revision)
    return isAhead
      ? { older: theirs, newer: ours, ancestor }
      : { older: ours, newer: theirs, ancestor }
  }
  if (!splitSides(draft.read(path) ?? '')) return undefined
  throw new VibeError(
    'damaged-record',
    `The record of ${id} is damaged: the two sides of the conflict in ${path} cannot be read.`,
    `\`git checkout --merge -- ${path}\` brings the conflict back as git left it. Or restore the record from version control.`,
  )
}
