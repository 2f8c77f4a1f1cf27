import type { Project } from '../project/project.ts'
import { writeRecord, type FileRecord, type ItemRecord } from '../project/records.ts'
import { toLf } from '../project/text-file.ts'
import type { RegistryClient } from '../registry/client.ts'
import { conflictsIn, hasMarkers, joinSegments } from '../transform/merge/segments.ts'
import { addItem, layOut, placeNewFile, recordItem } from './add.ts'
import { formattersOf, isUnedited } from './edits.ts'
import { planPackages } from './extras.ts'
import { selectRecords, unrecordedItems } from './installed.ts'
import type { Layout, PlacedFile, PlacedItem } from './layout.ts'
import { locateFile } from './placement.ts'
import type { Findings, ItemOutcome } from './plan.ts'
import { isOutdated } from './status.ts'
import { renderUpstream, type Upstream } from './upstream.ts'

export async function planUpdate(
  project: Project,
  findings: Findings,
  client: RegistryClient,
  names: string[],
  overwrite = false,
): Promise<void> {
  const records = await selectRecords(project, client, names)
  if (names.length === 0) findings.warnings.push(...(await unrecordedItems(project, client)))

  const layout = await layOut(
    project,
    client,
    await Promise.all(records.map((record) => client.refetch(record))),
  )
  const selected = new Set(records.map(({ id }) => id))
  for (const item of layout.items) {
    if (item.record && selected.has(item.id))
      await new ItemUpdate(layout, findings, item, item.record, overwrite).plan()
    else await addItem(layout, findings, item, false, false)
  }
}

/** The update of one installed item. */
class ItemUpdate {
  readonly #layout: Layout
  readonly #findings: Findings
  readonly #item: PlacedItem
  readonly #record: ItemRecord
  readonly #overwrite: boolean
  #hasMerged = false

  constructor(
    layout: Layout,
    findings: Findings,
    item: PlacedItem,
    record: ItemRecord,
    overwrite: boolean,
  ) {
    this.#layout = layout
    this.#findings = findings
    this.#item = item
    this.#record = record
    this.#overwrite = overwrite
  }

  async plan(): Promise<void> {
    const { project } = this.#layout
    const record = this.#record
    const { id, requested } = record
    let action: ItemOutcome['action'] = 'unchanged'

    const hasMoved = this.#layout.hasMoved(this.#item)
    if (this.#overwrite || hasMoved || isOutdated(project, record, this.#item.revision)) {
      const upstream = await renderUpstream(this.#layout, this.#item, record)
      const files: FileRecord[] = []
      for (const file of upstream.files) files.push(await this.#updateFile(file, upstream))
      for (const old of record.files) {
        if (!files.some(({ source }) => source === old.source)) await this.#dropFile(old)
      }
      await recordItem(project, this.#findings, this.#item, upstream, {
        files,
        requested,
        theme: upstream.theme,
        overwrite: this.#overwrite,
      })
      action = this.#hasMerged ? 'merge' : 'update'
    } else {
      const files = record.files.map((file) => {
        const path = locateFile(project, file)
        if (!project.draft.exists(path)) this.#keep(path, missing(id))
        this.#stillHasMarkers(path, file)
        return { ...file, path: project.draft.relative(path) }
      })
      writeRecord(project.draft, { ...record, files, registry: this.#item.source.standIn })
      await planPackages(project, this.#findings, this.#item)
    }

    if (this.#findings.conflicts.some(({ item }) => item === id)) action = 'conflict'
    this.#findings.items.push({ name: id, action, requested })
  }

  async #updateFile(file: PlacedFile, upstream: Upstream): Promise<FileRecord> {
    const { project } = this.#layout
    const { draft } = project
    const { id } = this.#record
    const old = this.#record.files.find(({ source }) => source === file.source)
    if (!old || old.content === null || this.#overwrite)
      return placeNewFile(project, this.#findings, id, file, this.#overwrite)

    const path = draft.relative(file.path)
    const updated: FileRecord = {
      source: file.source,
      path,
      slot: file.slot,
      content: file.content,
    }
    const installed = upstream.realias(old.content, file.source)
    const base = upstream.realias(old.unformatted ?? old.content, file.source)
    const unchanged: FileRecord = { ...updated, content: installed, unformatted: base }
    const saved = draft.read(path)

    if (saved === undefined) this.#keep(file.path, missing(id))
    if (saved === undefined || this.#stillHasMarkers(file.path, old)) {
      // The old base stays, so that the file still gets this change once it can take it.
      return base === file.content ? unchanged : { ...unchanged, behind: true }
    }
    if (base === file.content) {
      // Imports that an alias change left pointing nowhere are all that there is to mend.
      if (installed !== old.content) draft.write(path, upstream.realias(saved, file.source))
      return unchanged
    }

    const local = upstream.realias(toLf(saved), file.source)
    if (local === installed || local === base) {
      draft.write(path, file.content)
      return updated
    }

    const { mergeFile } = await import('./merge-file.ts')
    const segments = await mergeFile(
      { base, local, upstream: file.content },
      file.path,
      upstream.form.prefix,
      await formattersOf(draft),
      old.unformatted === undefined ? undefined : installed,
    )
    draft.write(path, joinSegments(segments))
    if (conflictsIn(segments).length > 0)
      this.#findings.conflicts.push({ item: id, path, segments })
    this.#hasMerged = true
    return updated
  }

  async #dropFile(old: FileRecord): Promise<void> {
    const { project } = this.#layout
    const path = locateFile(project, old)
    if (!project.draft.exists(path) || old.content === null) return
    if (this.#overwrite || (await isUnedited(project.draft, path, old.content)))
      project.draft.delete(path)
    else this.#keep(path, 'upstream dropped it, but you have edited it')
  }

  #stillHasMarkers(path: string, { content }: FileRecord): boolean {
    const { draft } = this.#layout.project
    if (!hasMarkers(draft.read(path) ?? '') || hasMarkers(content ?? '')) return false
    this.#findings.conflicts.push({
      item: this.#record.id,
      path: draft.relative(path),
      segments: [],
    })
    return true
  }

  #keep(path: string, reason: string): void {
    this.#findings.kept.push({ path: this.#layout.project.draft.relative(path), reason })
  }
}

function missing(id: string): string {
  return `it was deleted or moved, and stays so; move it back to get its updates, or \`vibe add ${id}\` restores it`
}
