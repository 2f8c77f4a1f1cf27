import { basename, posix } from 'node:path'
import type { Version } from '../../project/file-history.ts'
import { relativePath } from '../../project/paths.ts'
import type { FileRecord, ItemRecord } from '../../project/records.ts'
import { shortHash } from '../../registry/revision.ts'
import { findImports } from '../../transform/imports.ts'
import { inLayoutOf } from '../../transform/relayout.ts'
import { planPackages } from '../extras.ts'
import type { Layout, PlacedFile, PlacedItem } from '../layout.ts'
import { noFindings } from '../plan.ts'
import { renderItem } from '../render.ts'
import { findBase } from './base.ts'
import { gatherEvidence, locatorFor, type Past } from './evidence.ts'
import { nameKey } from './names.ts'
import type { FileReport, ItemReport } from './report.ts'
import type { Revision } from './upstream-history.ts'

/** Starts the revision of a record whose bases `adopt` found, until an update replaces them. */
export const adoptedRevision = 'adopted-'

export interface ItemPast extends Pick<Past, 'styles' | 'isTransformed'> {
  versions: Map<string, Version[]>
  revisions: Map<string, Revision[]>
  /** Today's upstream is no older than this. */
  historyEnd: number
  /** Files among the item's that upstream has no name for now. */
  leftovers: string[]
  /** The record whose bases stay. */
  kept?: ItemRecord
  /** Whether the app's history has a file at a path. */
  wasCommitted: (path: string) => boolean
}

interface Finding {
  report: FileReport
  record?: FileRecord
}

/** Finds the bases of an item whose provisional record says where the app's copies are. */
export async function adoptItem(
  layout: Layout,
  item: PlacedItem,
  past: ItemPast,
): Promise<{ report: ItemReport; record?: Omit<ItemRecord, 'version'> }> {
  const { project } = layout
  const { draft } = project
  const provisional = item.record!
  const rendered = await renderItem(layout, item)
  const present = item.files.filter(({ path }) => draft.exists(path))
  const skipped = (files: FileReport[]): { report: ItemReport } => ({
    report: { name: item.id, status: 'skipped', files },
  })
  if (rendered.form.typescript !== provisional.form.typescript)
    return skipped(
      present.map(({ path }) => ({ path: draft.relative(path), base: 'none', reason: 'types' })),
    )

  const findings: Finding[] = []
  for (const file of present) {
    const today = rendered.files.find(({ source }) => source === file.source)?.content
    findings.push(await examine(layout, item, file, today, past))
  }
  for (const path of past.leftovers) {
    const name = past.revisions.get(nameKey(path))?.at(-1)?.name
    const source = name && posix.join(posix.dirname(item.files[0]!.source), name)
    const found =
      source && (await examine(layout, item, { source, path, content: '' }, undefined, past))
    findings.push(
      found && found.record?.content
        ? found
        : { report: { path: draft.relative(path), base: 'own' } },
    )
  }
  const bases = findings.flatMap(({ record }) => record?.unformatted ?? record?.content ?? [])
  if (bases.length === 0) return skipped(findings.map(({ report }) => report))

  const imported = findings.flatMap(({ record }) =>
    findImports(record?.unformatted ?? record?.content ?? '', record?.path ?? ''),
  )
  const expected = new Set(imported.map(({ specifier }) => nameKey(specifier)))
  for (const { source, slot, content, ...file } of rendered.files) {
    if (present.some((each) => each.source === source)) continue
    const path = draft.relative(file.path)
    // Left out of the record, it arrives with the next update. In it, it stays away.
    const wasHere =
      expected.has(nameKey(source)) ||
      past.wasCommitted(file.path) ||
      (nameKey(source) === 'index' && present.length === 1)
    findings.push(
      wasHere
        ? { report: { path, base: 'deleted' }, record: { source, path, slot, content } }
        : { report: { path, base: 'new', outdated: true } },
    )
  }

  const reports = findings.map(({ report }) => report)
  const isOutdated = reports.some(({ outdated }) => outdated)
  const found = findings.flatMap(({ record }) => record ?? [])
  const { kept } = past
  const record = {
    ...provisional,
    revision: isOutdated ? adoptedRevision + shortHash(bases.join('\0')) : item.revision,
    needs: item.needs,
    packages: await planPackages(project, noFindings(), item),
    imports: rendered.imports,
    files: found,
  }
  const report: ItemReport = {
    name: item.id,
    status: isOutdated ? 'outdated' : 'current',
    files: reports,
  }
  if (!kept) return { report, record }

  const improved = (file: FileRecord): FileRecord =>
    (file.content === null && found.find(({ source }) => source === file.source)) || file
  const files = kept.files.map(improved)
  const gains = reports.filter(
    ({ path, confidence }) => confidence && files.some((file) => file.path === path),
  )
  if (gains.length === 0) return { report: { ...report, status: 'tracked' } }
  const isBehind = gains.some(({ outdated }) => outdated)
  const status = isBehind || kept.revision !== item.revision ? 'outdated' : 'current'
  const revision = isBehind ? record.revision : kept.revision
  return { report: { ...report, status }, record: { ...kept, form: record.form, revision, files } }
}

async function examine(
  layout: Layout,
  item: PlacedItem,
  file: PlacedFile,
  today: string | undefined,
  past: ItemPast,
): Promise<Finding> {
  const { draft } = layout.project
  const { source, slot } = file
  const path = relativePath(draft.root, file.path)
  const recorded = past.kept?.files.find((each) => each.source === source && each.content !== null)
  if (recorded) return { report: { path, base: 'recorded' }, record: recorded }

  const known = [...new Set([source, path].map(nameKey))]
    .flatMap((key) => past.revisions.get(key) ?? [])
    .sort((a, b) => a.time - b.time)
  // The registry can be ahead of the clone.
  const isAhead = known.length > 0 && !!today && !known.some(({ text }) => text === file.content)
  const latest = { time: past.historyEnd, name: basename(source), text: file.content }
  const evidence = await gatherEvidence(layout, item, file, {
    today,
    committed: past.versions.get(file.path) ?? [],
    revisions: isAhead ? [...known, latest] : known,
    styles: past.styles,
    isTransformed: past.isTransformed,
  })
  const base = await findBase(evidence)
  if (typeof base === 'string')
    return {
      report: { path, base: 'none', reason: base },
      record: { source, path, slot, content: null },
    }

  // The base is kept twice, so that neither side's formatting shows as a change.
  const { versions, essence } = evidence
  const locate = locatorFor(layout, file.path)
  const local = versions.at(-1)!.text
  const isEdited = essence(local) !== essence(base.text)
  const content = isEdited ? inLayoutOf(base.text, local, path, locate) : local
  const unformatted =
    base.from === 'app-history' ? inLayoutOf(base.text, today!, path, locate) : base.text

  const report: FileReport = {
    path,
    base: base.from,
    confidence: base.confidence,
    commit: base.commit,
    date:
      base.time === undefined ? undefined : new Date(base.time * 1000).toISOString().slice(0, 10),
    style: base.style,
    edited: isEdited,
    outdated: base.from !== 'current',
    dropped: today === undefined || undefined,
    upstreamName: nameKey(source) === nameKey(path) ? undefined : basename(source),
  }
  return { report, record: { source, path, slot, content, unformatted } }
}
