import type { Rename } from '../plan/plan.ts'

/** The two paths without the ending that they share. */
function journeyOf({ from, to }: Rename): string {
  const [a, b] = [from.split('/'), to.split('/')]
  const isSameName = a.at(-1) === b.at(-1)
  while (a.length > 0 && a.at(-1) === b.at(-1)) {
    a.pop()
    b.pop()
  }
  return isSameName ? `from ${a.join('/') || '.'}/ to ${b.join('/') || '.'}/` : from
}

/** A line for each rename, or for each folder whose files went together. */
export function renameLines(renames: Rename[]): string[] {
  const groups = new Map<string, Rename[]>()
  for (const rename of renames) {
    const key = `${rename.by} ${journeyOf(rename)}`
    groups.set(key, [...(groups.get(key) ?? []), rename])
  }
  return [...groups.values()].map((group) => {
    const first = group[0]!
    const what =
      group.length > 1
        ? `${group.length} files ${journeyOf(first)}`
        : `${first.from} to ${first.to}`
    return first.by === 'you' ? `You moved ${what}. Updates go there.` : `Upstream moved ${what}.`
  })
}
