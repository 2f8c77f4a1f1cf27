import { diffByLine, linesOf } from './line-diff.ts'

/** How many runs of nothing but blank lines `after` has gained. */
function addedGaps(before: string, after: string): number {
  const runs = ['']
  for (const { sign, text } of diffByLine(before, after)) {
    if (sign === '+') runs[runs.length - 1] += text
    else if (runs.at(-1)) runs.push('')
  }
  return runs.filter((run) => run && !run.trim()).length
}

/** Whether `formatted` differs from `edited` only in the lines that were not yet in `original`. */
export function touchesOnlyNewLines(original: string, edited: string, formatted: string): boolean {
  const kept = diffByLine(original, edited).filter(({ sign }) => sign === ' ')

  let found = 0
  for (const line of linesOf(formatted)) if (line === kept[found]?.text) found++
  return found === kept.length && addedGaps(original, formatted) <= addedGaps(original, edited)
}
