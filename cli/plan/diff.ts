import type { Project } from '../project/project.ts'
import type { ItemRecord } from '../project/records.ts'
import type { RegistryClient } from '../registry/client.ts'
import { hasRelaidLine } from '../transform/likeness.ts'
import { layOut } from './add.ts'
import { formattersOf } from './edits.ts'
import { locateFile } from './placement.ts'
import { renderUpstream } from './upstream.ts'

/** A file on one side against the installed base. A text is absent where there is no file. */
export interface FileDifference {
  item: string
  side: 'local' | 'upstream'
  path: string
  before?: string
  after?: string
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

  for (const record of records) {
    const upstream = await renderUpstream(
      layout,
      layout.items.find(({ id }) => id === record.id)!,
      record,
    )
    for (const source of new Set([...record.files, ...upstream.files].map((file) => file.source))) {
      const old = record.files.find((file) => file.source === source)
      const next = upstream.files.find((file) => file.source === source)
      if (old?.content === null) continue

      const before = old && upstream.realias(old.unformatted ?? old.content, source)
      const path = project.draft.relative(next?.path ?? old?.path ?? source)
      if (before !== next?.content)
        differences.push({ item: record.id, side: 'upstream', path, before, after: next?.content })
    }
  }
  return differences
}
