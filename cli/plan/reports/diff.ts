import type { Project } from '../../project/project.ts'
import type { ItemRecord } from '../../project/records.ts'
import type { RegistryClient } from '../../registry/client.ts'
import { isVibes } from '../../registry/schema.ts'
import { hasRelaidLine } from '../../transform/likeness.ts'
import { layOut } from '../needs/items.ts'
import { planStyles } from '../needs/styles/index.ts'
import type { PlacedItem } from '../placing/layout.ts'
import { noFindings } from '../plan.ts'
import type { RenderedItem } from '../rendering/render.ts'
import { formattersOf } from '../tracking/edits.ts'
import { recordsOf, selectIds } from '../tracking/installed.ts'
import { locateFile } from '../placing/placement.ts'
import { followMoves } from '../tracking/index.ts'
import { rewindRecords } from '../tracking/rewind.ts'
import { findMovedCode, type MovedCode } from '../verbs/update/moved/find.ts'
import { followRenames, upstreamOf } from '../verbs/update/renames.ts'

/** A file on one side against the installed base. A text is absent where there is no file. */
export interface FileDifference {
  item: string
  side: 'local' | 'upstream'
  path: string
  /** Its present path, if upstream renames it. */
  from?: string
  /** Code that upstream moves out of it: a declaration by its name, or else a part with none. */
  moves?: { name?: string; to: string }[]
  before?: string
  after?: string
}

/** The named items' records, with each file where it is and on the base that it stands on. */
export async function recordsToCompare(
  project: Project,
  client: RegistryClient,
  names: string[],
): Promise<ItemRecord[]> {
  const ids = await selectIds(project, client, names)
  await followMoves(project)
  await rewindRecords(project, ids)
  return recordsOf(project, ids)
}

export async function localDifferences(
  project: Project,
  records: ItemRecord[],
): Promise<FileDifference[]> {
  const { draft } = project
  const differences: FileDifference[] = []

  for (const { id, files } of records) {
    for (const file of files) {
      const path = locateFile(project, file)
      const after = draft.read(path)
      let before = file.content ?? undefined
      // A base that arrived formatted needs no tool, unless the file has been laid out anew since.
      if (
        before &&
        after &&
        before !== after &&
        (file.unformatted === undefined || hasRelaidLine(before, after))
      ) {
        const formatter = await (await formattersOf(draft)).closest(before, after, path)
        before = (await formatter?.format(before)) ?? before
      }
      if (before !== after)
        differences.push({ item: id, side: 'local', path: draft.relative(path), before, after })
    }
  }
  return differences
}

export async function upstreamDifferences(
  project: Project,
  client: RegistryClient,
  records: ItemRecord[],
): Promise<FileDifference[]> {
  const layout = await layOut(
    project,
    client,
    await Promise.all(records.map((record) => client.refetch(record))),
  )
  const differences: FileDifference[] = []

  const ids = new Set(records.map(({ id }) => id))
  const pairings = await followRenames(layout, ids)
  const movedCode = await findMovedCode(layout, pairings)
  for (const pairing of pairings) {
    const { item, record, pairs } = pairing
    const upstream = await upstreamOf(layout, pairing)
    const paired = new Set(pairs.values())
    const couples = [
      ...upstream.files.map((next) => ({
        old:
          pairs.get(next.source) ?? record.overridden?.find(({ source }) => source === next.source),
        next,
      })),
      ...record.files.filter((old) => !paired.has(old)).map((old) => ({ old, next: undefined })),
    ]
    for (const couple of couples) {
      const { old } = couple
      const moved = movedCode.find(({ from }) => from.file === old)
      const next = couple.next ?? moved?.heir
      // A file that comes from elsewhere is shown once, against what it was there.
      const isHeir = !old && movedCode.some(({ heir }) => heir && heir.path === next?.path)
      if (old?.content === null || isHeir) continue

      const before = old && upstream.realias(old.unformatted ?? old.content, old.source)
      const was = old && project.draft.relative(locateFile(project, old))
      const path = project.draft.relative(next?.path ?? was!)
      const from = was === path ? undefined : was
      if (before !== next?.content || from)
        differences.push({
          item: record.id,
          side: 'upstream',
          path,
          from,
          moves: moved && movesOutOf(project, moved),
          before,
          after: next?.content,
        })
    }
    differences.push(...(await styleDifference(project, item, upstream)))
  }
  return differences
}

function movesOutOf(
  { draft }: Project,
  { part, declarations }: MovedCode,
): FileDifference['moves'] {
  const moves = [
    ...(part ? [{ to: draft.relative(part.home.path) }] : []),
    ...declarations.map(({ name, to }) => ({ name, to: draft.relative(to.path) })),
  ]
  return moves.length > 0 ? moves : undefined
}

/** What an update would do to the stylesheet. It is planned in the draft, which is never applied. */
async function styleDifference(
  project: Project,
  item: PlacedItem,
  { files, form }: RenderedItem,
): Promise<FileDifference[]> {
  if (isVibes(item.item) || form.adopted || item.revision === item.record?.revision) return []
  const { draft, config } = project
  const path = config.tailwind.css
  const before = draft.read(path)
  const written = files.map((file) => ({ ...file, path: draft.relative(file.path) }))
  await planStyles(project, noFindings(), item, written, {})
  const after = draft.read(path)
  return before === after ? [] : [{ item: item.id, side: 'upstream', path, before, after }]
}
