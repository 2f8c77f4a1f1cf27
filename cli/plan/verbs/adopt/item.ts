import type { Project } from '../../../project/project.ts'
import type { FileRecord, ItemRecord } from '../../../project/records.ts'
import { shortHash } from '../../../registry/revision.ts'
import { planPackages } from '../../needs/item-packages.ts'
import type { PlacedItem } from '../../placing/layout.ts'
import { noFindings } from '../../plan.ts'
import type { RenderedItem } from '../../rendering/render.ts'
import type { Finding } from './findings.ts'
import type { ItemReport } from './report.ts'

/** Starts the revision of a record whose bases `adopt` found, until an update replaces them. */
export const adoptedRevision = 'adopted-'

export interface ExaminedItem {
  item: PlacedItem
  rendered: RenderedItem
  findings: Finding[]
  /** The record whose bases stay. */
  kept?: ItemRecord
}

/** An item's report, and its record if the findings give it a new one. */
export async function settleItem(
  project: Project,
  { item, rendered, findings, kept }: ExaminedItem,
): Promise<{ report: ItemReport; record?: Omit<ItemRecord, 'version'> }> {
  const reports = findings.map(({ report }) => report)
  const reportAs = (status: ItemReport['status']): ItemReport => ({
    name: item.id,
    status,
    files: reports,
  })
  const found = findings.flatMap(({ record }) => record ?? [])
  if (found.length === 0) return { report: reportAs(kept ? 'tracked' : 'skipped') }

  const isOutdated = reports.some(({ outdated }) => outdated)
  const bases = found.map(({ content, unformatted }) => unformatted ?? content)
  const record = {
    ...item.record!,
    revision: isOutdated ? adoptedRevision + shortHash(bases.join('\0')) : item.revision,
    needs: item.needs,
    packages: await planPackages(project, noFindings(), item, { files: found }),
    imports: rendered.imports,
    files: found,
  }
  if (!kept) return { report: reportAs(isOutdated ? 'outdated' : 'current'), record }

  const improved = (file: FileRecord): FileRecord =>
    (file.content === null && found.find(({ source }) => source === file.source)) || file
  const files = kept.files.map(improved)
  const gains = reports.filter(
    ({ path, confidence }) => confidence && files.some((file) => file.path === path),
  )
  if (gains.length === 0) return { report: reportAs('tracked') }
  const revision = gains.some(({ outdated }) => outdated) ? record.revision : kept.revision
  return {
    report: reportAs(revision === item.revision ? 'current' : 'outdated'),
    record: { ...kept, requested: true, form: record.form, revision, files },
  }
}
