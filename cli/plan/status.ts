import { VibeError } from '../errors.ts'
import type { Project } from '../project/project.ts'
import { installedIds, readRecord, type FileRecord, type ItemRecord } from '../project/records.ts'
import type { RegistryClient } from '../registry/client.ts'
import { looksRestyled } from '../transform/likeness.ts'
import { hasMarkers } from '../transform/merge/segments.ts'
import { isUnedited } from './edits.ts'
import { locateFile } from './placement.ts'
import { stylingOf } from './adopted.ts'

export type FileState = 'unchanged' | 'edited' | 'missing' | 'conflict'

export interface ItemStatus {
  name: string
  /** `unknown` when the record or the source could not be read; `problem` then says why. */
  status: 'unchanged' | 'edited' | 'outdated' | 'both' | 'conflict' | 'unknown'
  requested: boolean
  files: { path: string; status: FileState }[]
  problem?: string
}

async function fileState(project: Project, file: FileRecord, path: string): Promise<FileState> {
  const local = project.draft.read(path)
  if (local === undefined) return 'missing'
  if (local === file.content) return 'unchanged'
  if (hasMarkers(local) && !hasMarkers(file.content ?? '')) return 'conflict'
  if (file.content === null) return 'edited'
  return looksRestyled(file.content, local) || (await isUnedited(project.draft, path, file.content))
    ? 'unchanged'
    : 'edited'
}

/** Whether an update has anything to bring: a new revision, new settings, or a file passed by before. */
export function isOutdated(project: Project, record: ItemRecord, revision: string): boolean {
  const { primitives } = project.config
  const tailwind = stylingOf(project, record)
  const isBack = (file: FileRecord): boolean =>
    !!file.behind && project.draft.exists(locateFile(project, file))
  return (
    record.revision !== revision ||
    record.form.prefix !== tailwind.prefix ||
    !record.form.isolated !== !tailwind.isolated ||
    record.form.rem !== tailwind.rem ||
    (record.form.primitives !== primitives && record.packages.includes(record.form.primitives)) ||
    record.files.some(isBack)
  )
}

function problemOf(error: unknown): string {
  if (!(error instanceof VibeError) || error.code === 'newer-format') throw error
  return `${error.message} ${error.hint}`
}

async function statusOf(project: Project, client: RegistryClient, id: string): Promise<ItemStatus> {
  const result: ItemStatus = { name: id, status: 'unknown', requested: false, files: [] }
  const has = (state: FileState): boolean => result.files.some(({ status }) => status === state)
  try {
    const record = readRecord(project.draft, id)!
    result.requested = record.requested
    for (const file of record.files) {
      const path = locateFile(project, file)
      result.files.push({
        path: project.draft.relative(path),
        status: await fileState(project, file, path),
      })
    }
    if (has('conflict')) return { ...result, status: 'conflict' }

    const isEdited = has('edited') || has('missing')
    if (isOutdated(project, record, await client.latestRevision(record)))
      return { ...result, status: isEdited ? 'both' : 'outdated' }
    return { ...result, status: isEdited ? 'edited' : 'unchanged' }
  } catch (error) {
    return { ...result, problem: problemOf(error) }
  }
}

export function readStatus(project: Project, client: RegistryClient): Promise<ItemStatus[]> {
  return Promise.all(installedIds(project.draft).map((id) => statusOf(project, client, id)))
}
