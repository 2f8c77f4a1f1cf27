import type { Project } from '../../project/project.ts'
import { shortHash } from '../../registry/revision.ts'
import { distance } from '../../transform/kinship.ts'
import { looksRestyled } from '../../transform/likeness.ts'
import { conflictsIn, joinSegments, type Segment } from '../../transform/merge/segments.ts'
import { formattersOf } from './edits.ts'

/** Brings the change from `base` to `upstream` into `local`. */
export type Merger = (
  base: string,
  local: string,
  upstream: string,
  installed?: string,
) => Promise<Segment[]>

export function mergerFor({ draft, config }: Project, path: string): Merger {
  return async (base, local, upstream, installed) =>
    (await import('./merge-file.ts')).mergeFile(
      { base, local, upstream },
      draft.absolute(path),
      config.tailwind.prefix,
      await formattersOf(draft),
      installed,
    )
}

export function cleanText(segments: Segment[]): string | undefined {
  return conflictsIn(segments).length === 0 ? joinSegments(segments) : undefined
}

function keepingMine(segments: Segment[]): string {
  return joinSegments(
    segments,
    conflictsIn(segments).map(() => 'local'),
  )
}

/** Whether `local` is exactly as far from `after` as it would be with none of the change. */
function plainlyLacks(local: string, before: string, after: string): boolean {
  const size = distance(before, after)
  return size > 0 && distance(local, after) === distance(local, before) + size
}

/**
 * Whether `local` has nothing of the change from `before` to `after`, and could take some of it.
 * A part that conflicts counts for neither, since the user may have chosen their own lines there.
 */
export async function lacksChange(
  merge: Merger,
  local: string,
  before: string,
  after: string,
): Promise<boolean> {
  if (before === after || local === after) return false
  if (local === before || plainlyLacks(local, before, after)) return true
  if (distance(local, after) <= distance(local, before)) return false
  return couldTake(merge, local, before, after)
}

/** Whether merging the change would alter `local`, and merging its reverse would not. */
export async function couldTake(
  merge: Merger,
  local: string,
  before: string,
  after: string,
): Promise<boolean> {
  const alters = async (from: string, to: string): Promise<boolean> =>
    !looksRestyled(keepingMine(await merge(from, local, to)), local)
  return (await alters(before, after)) && !(await alters(after, before))
}

/** What to remember of a file that is about to take a change, to know it should it come back. */
export async function markOf(
  merge: Merger,
  local: string,
  before: string,
  after: string,
): Promise<string | undefined> {
  // Records without marks are the same on two branches that take one update, and git merges them.
  return (await lacksChange(merge, local, before, after)) ? undefined : shortHash(local)
}
