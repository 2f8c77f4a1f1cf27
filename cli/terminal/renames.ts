import { posix } from 'node:path'
import type { Rename } from '../plan/plan.ts'

const { basename, dirname } = posix

/** A line for each rename, or for each folder whose files went together. */
export function renameLines(renames: Rename[]): string[] {
  const groups = new Map<string, Rename[]>()
  for (const rename of renames) {
    const { from, to, by } = rename
    const key = basename(from) === basename(to) ? `${by} ${dirname(from)} ${dirname(to)}` : from
    groups.set(key, [...(groups.get(key) ?? []), rename])
  }
  return [...groups.values()].map((group) => {
    const { from, to, by } = group[0]!
    const journey =
      group.length > 1
        ? `${group.length} files from ${dirname(from)}/ to ${dirname(to)}/`
        : `${from} to ${to}`
    return by === 'you' ? `You moved ${journey}. Updates go there.` : `Upstream moved ${journey}.`
  })
}
