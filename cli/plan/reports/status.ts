import { codeOf, VibeError } from '../../errors.ts'
import type { Project } from '../../project/project.ts'
import { installedIds, readRecord, type FileRecord } from '../../project/records.ts'
import type { RegistryClient } from '../../registry/client.ts'
import { looksRestyled } from '../../transform/likeness.ts'
import { hasMarkers } from '../../transform/merge/segments.ts'
import { isUnedited } from '../tracking/edits.ts'
import { placeOf } from '../placing/item-places.ts'
import { isOutdated } from '../tracking/outdated.ts'
import { downgradeFault } from '../tracking/downgrade.ts'
import { followMoves, type Moves } from '../tracking/index.ts'
import { inspect } from '../tracking/inspect.ts'

export type FileState = 'unchanged' | 'edited' | 'missing' | 'conflict'

export interface ItemStatus {
  name: string
  /** `ahead` when upstream's is the older, and `unknown` when the record or the source cannot be read. */
  status: 'unchanged' | 'edited' | 'outdated' | 'both' | 'conflict' | 'ahead' | 'unknown'
  requested: boolean
  files: { path: string; status: FileState; movedFrom?: string; deleted?: true; reverted?: true }[]
  /** What needs the user's care, with the way out. A line for each matter. */
  problem?: string
}

const statusOfError: Record<string, ItemStatus['status']> = {
  'record-conflict': 'conflict',
  'downgrade': 'ahead',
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

function problemOf(error: unknown): string {
  if (!(error instanceof VibeError) || error.code === 'newer-format') throw error
  return `${error.message} ${error.hint}`
}

async function statusOf(
  project: Project,
  client: RegistryClient,
  id: string,
  moves: Moves,
): Promise<ItemStatus> {
  const result: ItemStatus = { name: id, status: 'unknown', requested: false, files: [] }
  const has = (state: FileState): boolean => result.files.some(({ status }) => status === state)
  try {
    const record = readRecord(project.draft, id)!
    result.requested = record.requested
    const { files, undone, faults } = await inspect(project, record, moves)
    for (const file of files) {
      const { path, movedFrom } = placeOf(project, file)
      const status = await fileState(project, file, path)
      const now = project.draft.relative(path)
      const reverted = undone.includes(file.path) || undefined
      result.files.push(
        status === 'missing'
          ? { path: movedFrom ?? now, status, deleted: file.deleted }
          : { path: now, status, movedFrom, reverted },
      )
    }
    const ending = (status: ItemStatus['status']): ItemStatus => ({
      ...result,
      status,
      problem: faults.map(({ problem, fix }) => `${problem} ${fix}`).join('\n') || undefined,
    })
    if (has('conflict')) return ending('conflict')

    const offer = await client.latest(record)
    const downgrade = downgradeFault(offer, record)
    if (downgrade) {
      faults.push(downgrade)
      return ending('ahead')
    }
    const isEdited = has('edited') || has('missing')
    if (undone.length > 0 || isOutdated(project, { ...record, files }, offer.revision))
      return ending(isEdited ? 'both' : 'outdated')
    return ending(isEdited ? 'edited' : 'unchanged')
  } catch (error) {
    const status = statusOfError[codeOf(error) ?? ''] ?? 'unknown'
    return { ...result, status, problem: problemOf(error) }
  }
}

export async function readStatus(project: Project, client: RegistryClient): Promise<ItemStatus[]> {
  const moves = await followMoves(project)
  return Promise.all(installedIds(project.draft).map((id) => statusOf(project, client, id, moves)))
}
