import { dirname } from 'node:path'
import { moduleKey } from '../../project/paths.ts'
import type { Project } from '../../project/project.ts'
import {
  baseOf,
  readableRecords,
  writeRecord,
  type FileRecord,
  type ItemRecord,
} from '../../project/records.ts'
import { findImports, rewriteImports } from '../../transform/imports.ts'
import { distance, phrasesOf, siblingsAmong, stemOf } from '../../transform/kinship.ts'
import { isUnedited } from './edits.ts'
import { alongWith } from '../placing/item-places.ts'
import { isMissing, lastSeen } from '../placing/placement.ts'
import type { Rename } from '../plan.ts'
import type { Moves } from './index.ts'
import type { Wanted } from './lookalikes.ts'
import { lineagesOf } from './past.ts'
import { search } from './search.ts'
import { moduleOf, spellingsIn } from './specifiers.ts'

/** Follows moved files in the draft's records. `told` are moves that the user has stated. */
export async function recordMoves(project: Project, told: Map<string, string>): Promise<Moves> {
  const { draft } = project
  const records = readableRecords(draft)
  const owned = new Set([
    ...records.flatMap(({ files }) => files.map((file) => lastSeen(project, file))),
    ...told.values(),
  ])
  // Two items can share a file, which is looked for once.
  const byPath = new Map(
    records.flatMap((record) => wantedOf(project, record)).map((each) => [each.path, each]),
  )
  const wanted = [...byPath.values()].filter(({ path }) => !told.has(path))

  const sightings = new Map(
    [...(wanted.length > 0 ? search(project, wanted, owned) : [])].map(([{ path }, each]) => [
      path,
      each,
    ]),
  )
  const moved = new Map(told)
  for (const [from, { path }] of sightings) if (path) moved.set(from, path)
  for (const record of records) carryAlong(project, record, moved, owned)

  const result: Moves = { followed: [], guesses: [], unsure: new Map() }
  for (const [from, { candidates }] of sightings) {
    const paths = candidates.map((each) => draft.relative(each))
    if (paths.length > 0) result.unsure.set(draft.relative(moved.get(from) ?? from), paths)
  }
  if (moved.size === 0) return result

  const modules = new Map([...moved].map(([from, to]) => [moduleKey(from), moduleKey(to)]))
  for (const record of records) {
    const files: FileRecord[] = []
    for (const file of record.files) {
      const from = lastSeen(project, file)
      const to = moved.get(from)
      const mended = withMendedImports(project, file, from, to ?? from, modules)
      if (!to) {
        files.push(mended)
        continue
      }
      const [path, home] = [draft.relative(to), file.movedFrom ?? file.path]
      files.push({
        ...mended,
        path,
        movedFrom: home === path ? undefined : home,
        deleted: draft.exists(to) ? undefined : file.deleted,
      })
      if (path === file.path || !draft.exists(to)) continue
      const move: Rename = { item: record.id, from: file.path, to: path, by: 'you' }
      result.followed.push(move)
      const isAlone = sightings.get(from)?.inCompany === false
      if (isAlone && path !== home && !(await isUnedited(draft, to, mended.content)))
        result.guesses.push(move)
    }
    if (files.some((file, at) => file !== record.files[at]))
      writeRecord(draft, { ...record, files })
  }
  return result
}

/** The files that were not found go with their folder, so that imports of them stay as they are. */
function carryAlong(
  project: Project,
  { files }: ItemRecord,
  moved: Map<string, string>,
  owned: Set<string>,
): void {
  const { draft } = project
  const paths = files.map((file) => lastSeen(project, file))
  if (!paths.some((path) => moved.has(path))) return
  const known = paths
    .map((home) => ({ home, path: moved.get(home) ?? home }))
    .filter(({ path }) => draft.exists(path))
  const taken = new Set([...owned, ...moved.values()])

  for (const from of paths.filter((path) => !moved.has(path) && !draft.exists(path))) {
    const to = alongWith(known, from)
    // A file of that name is this one, however rewritten, only if the folder itself has moved.
    const isFolderGone = draft.list(dirname(from)).length === 0
    if (!taken.has(to) && isFolderGone) moved.set(from, to)
  }
}

function wantedOf(project: Project, record: ItemRecord): Wanted[] {
  if (!record.files.some((file) => isMissing(project, file))) return []
  const phrases = new Map(record.files.map((file) => [file, phrasesOf(file.content ?? '')]))
  const siblingsOf = siblingsAmong([...phrases.values()])

  return lineagesOf(record).flatMap(({ file, versions }) => {
    if (!file?.content || !isMissing(project, file)) return []
    const own = phrases.get(file)!
    // A file with the name and the text that it had before an update shows that update undone.
    const rejects = (path: string, text: string): boolean =>
      versions.some(
        (version) =>
          project.draft.absolute(version.path) === path &&
          distance(text, version.text) <= distance(text, baseOf(file)!),
      )
    const path = lastSeen(project, file)
    return [
      {
        item: record.id,
        path,
        stem: stemOf(path),
        text: file.content,
        phrases: own,
        siblings: siblingsOf(own),
        rejects,
      },
    ]
  })
}

/** Takes into a file's base the imports that were mended for a move, so that they are no edit. */
function withMendedImports(
  project: Project,
  file: FileRecord,
  from: string,
  to: string,
  modules: Map<string, string>,
): FileRecord {
  const local = project.draft.read(to)
  if (local === undefined || file.content === null || local === file.content) return file

  const spellings = spellingsIn(project, local, to)
  const present = new Set(findImports(local, to).map(({ specifier }) => specifier))
  const mend = (text: string): string =>
    rewriteImports(text, to, (specifier) => {
      const module = moduleOf(project, specifier, from)
      if (!module || present.has(specifier) || (from === to && !modules.has(module)))
        return specifier
      return spellings.get(modules.get(module) ?? module) ?? specifier
    })
  const content = mend(file.content)
  return content === file.content
    ? file
    : { ...file, content, unformatted: file.unformatted && mend(file.unformatted) }
}
