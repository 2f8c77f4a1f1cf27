import { dirname } from 'node:path'
import type { Fault } from '../../errors.ts'
import type { Project } from '../../project/project.ts'
import { readableRecords, type FileRecord, type ItemRecord } from '../../project/records.ts'
import { isMissing, locateFile } from '../placing/placement.ts'
import { missingFault, type Moves } from './index.ts'
import type { Standing } from './reverts.ts'

export function someOf(paths: string[]): string {
  return paths.length > 2 ? `${paths[0]} and ${paths.length - 1} more files` : paths.join(' and ')
}

/** How an item's files stand, or nothing if its record has no other base to offer. */
export async function standingOf(
  project: Project,
  record: ItemRecord,
): Promise<Standing | undefined> {
  const hasPast = record.past?.some(({ files, styles }) => files ?? styles)
  if (!hasPast && !record.files.some(({ rivals }) => rivals)) return undefined
  return (await import('./reverts.ts')).readStanding(project, record)
}

/** False for a plain deletion: nothing is like the file, and its folder has its siblings and no stranger. */
function mayHaveMoved(project: Project, file: FileRecord, { unsure }: Moves): boolean {
  const { draft } = project
  const neighbours = draft.walk(dirname(locateFile(project, file)))
  if (unsure.has(file.path) || neighbours.length === 0) return true
  const owned = new Set(
    readableRecords(draft).flatMap((record) =>
      record.files.map((each) => locateFile(project, each)),
    ),
  )
  return neighbours.some((path) => !owned.has(path))
}

/**
 * An item's files as they really stand, and each way in which they have parted from its record.
 * `deletions` are kept apart, since a plain deletion is an edit like any other to `status`.
 */
export async function inspect(
  project: Project,
  record: ItemRecord,
  moves: Moves,
): Promise<Pick<Standing, 'files' | 'undone'> & Record<'faults' | 'deletions', Fault[]>> {
  const { id } = record
  const { files = record.files, undone = [] } = (await standingOf(project, record)) ?? {}
  const [faults, deletions]: [Fault[], Fault[]] = [[], []]
  for (const file of files.filter((each) => isMissing(project, each))) {
    const kind = mayHaveMoved(project, file, moves) ? faults : deletions
    kind.push(missingFault(id, file, moves))
  }
  if (undone.length > 0) {
    faults.push({
      problem: `An update of ${id} was undone in ${someOf(undone)}, but not in its record.`,
      fix: `\`vibe update ${id}\` brings it again, and keeps your edits. If you undid it on purpose, run \`vibe update ${id} --keep-reverted\`.`,
    })
  }
  return { files, undone, faults, deletions }
}
