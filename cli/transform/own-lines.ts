import { diffLines } from 'diff'

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []

/** How many runs of nothing but blank lines `after` has gained. */
function addedGaps(before: string, after: string): number {
  return diffLines(before, after).filter(({ added, value }) => added && !value.trim()).length
}

/** Whether `formatted` differs from `edited` only in the lines that were not yet in `original`. */
export function touchesOnlyNewLines(original: string, edited: string, formatted: string): boolean {
  const kept = diffLines(original, edited)
    .filter(({ added, removed }) => !added && !removed)
    .flatMap(({ value }) => linesOf(value))

  let found = 0
  for (const line of linesOf(formatted)) if (line === kept[found]) found++
  return found === kept.length && addedGaps(original, formatted) <= addedGaps(original, edited)
}
