import type { Fault } from '../../errors.ts'
import type { Project } from '../../project/project.ts'
import type { ItemRecord } from '../../project/records.ts'
import { isMissing } from '../placement.ts'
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

/** An item's files as they really stand, and each way in which they have parted from its record. */
export async function inspect(
  project: Project,
  record: ItemRecord,
  moves: Moves,
): Promise<Pick<Standing, 'files' | 'undone'> & { faults: Fault[] }> {
  const { id } = record
  const { files = record.files, undone = [] } = (await standingOf(project, record)) ?? {}
  const faults = files
    .filter((file) => isMissing(project, file))
    .map((file) => missingFault(id, file, moves))
  if (undone.length > 0) {
    faults.push({
      problem: `An update of ${id} was undone in ${someOf(undone)}, but not in its record.`,
      fix: `\`vibe update ${id}\` brings it again, and keeps your edits. If you undid it on purpose, run \`vibe update ${id} --keep-reverted\`.`,
    })
  }
  return { files, undone, faults }
}
