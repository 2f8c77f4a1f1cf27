import { align, type Pair } from './align.ts'

export interface LineChange {
  sign: ' ' | '-' | '+'
  /** With its line break, if it has one. */
  text: string
}

export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? []
}

/** Every line of two texts, as kept, removed or added. The time is near-linear. */
export function diffByLine(before: string, after: string): LineChange[] {
  const [old, now] = [linesOf(before), linesOf(after)]
  const changes: LineChange[] = []
  let [inOld, inNow] = [0, 0]
  for (const [a, b] of [...align(old, now), [old.length, now.length] as Pair]) {
    for (; inOld < a; inOld++) changes.push({ sign: '-', text: old[inOld]! })
    for (; inNow < b; inNow++) changes.push({ sign: '+', text: now[inNow]! })
    if (a < old.length) changes.push({ sign: ' ', text: old[a]! })
    ;[inOld, inNow] = [a + 1, b + 1]
  }
  return changes
}
