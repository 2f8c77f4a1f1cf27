import { diff3Merge } from 'node-diff3'
import { findClassLists } from '../class-lists.ts'
import type { Span } from '../edits.ts'
import { mergeClassEdits, type Side } from './class-edits.ts'
import { conflictsIn, joinSegments, type Conflict, type Segment } from './segments.ts'

const sides = ['base', 'local', 'upstream'] as const

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []

function classListsOf(text: string, path: string): Span[] | undefined {
  try {
    return findClassLists(text, path).filter((list) => !list.bareKey)
  } catch {
    return undefined
  }
}

/** A three-way merge by line, then by class where lines alone conflict. */
export function mergeText(versions: Conflict, path: string, prefix: string): Segment[] {
  const [base, local, upstream] = sides.map((side) => linesOf(versions[side])) as [
    string[],
    string[],
    string[],
  ]
  const regions = diff3Merge(local, base, upstream, { excludeFalseConflicts: true })
  const byLine = regions.map(({ ok, conflict }): Segment =>
    conflict
      ? { base: conflict.o.join(''), local: conflict.a.join(''), upstream: conflict.b.join('') }
      : (ok ?? []).join(''),
  )
  if (conflictsIn(byLine).length === 0) return byLine

  const lists = sides.map((side) => classListsOf(versions[side], path))
  const sideAt = (which: 0 | 1 | 2, from: number, count: number): Side => {
    const lines = [base, local, upstream][which]!
    const start = lines.slice(0, from).join('').length
    const text = lines.slice(from, from + count).join('')
    // A list that runs over several lines may reach past the conflict.
    const inside = (lists[which] ?? [])
      .filter((list) => list.end >= start && list.start < start + text.length)
      .map((list) => ({
        start: Math.max(list.start - start, 0),
        end: Math.min(list.end - start, text.length),
      }))
    return { text, lists: inside }
  }

  function settle(from: number[], counts: number[]): string | undefined {
    const [was, mine, theirs] = ([0, 1, 2] as const).map((which) =>
      sideAt(which, from[which]!, counts[which]!),
    ) as [Side, Side, Side]
    if (mine.text === was.text || mine.text === theirs.text) return theirs.text
    if (theirs.text === was.text) return mine.text
    return mergeClassEdits(was, mine, theirs, prefix)
  }

  const refined = regions.flatMap(({ conflict }, at): Segment | Segment[] => {
    if (!conflict) return byLine[at]!
    const from = [conflict.oIndex, conflict.aIndex, conflict.bIndex]
    const counts = [conflict.o.length, conflict.a.length, conflict.b.length]
    const whole = settle(from, counts)
    if (whole !== undefined) return whole

    // Edits to neighbouring lines are in different places, as long as no line has moved.
    const staysInPlace = (lines: string[]): boolean =>
      lines.length === conflict.o.length &&
      lines.every((line, index) => line === conflict.o[index] || !conflict.o.includes(line))
    if (!staysInPlace(conflict.a) || !staysInPlace(conflict.b)) return byLine[at]!
    return conflict.o.map((line, index) => {
      const starts = from.map((start) => start + index)
      const clash = { base: line, local: conflict.a[index]!, upstream: conflict.b[index]! }
      return settle(starts, [1, 1, 1]) ?? clash
    })
  })

  // The finer merge must not turn three files that parse into one that does not.
  const isBroken =
    lists.every(Boolean) &&
    conflictsIn(refined).length === 0 &&
    !classListsOf(joinSegments(refined), path)
  return isBroken ? byLine : joinNeighbours(refined)
}

/** Makes one conflict of those that touch, so that the user is asked once. */
function joinNeighbours(segments: Segment[]): Segment[] {
  const joined: Segment[] = []
  for (const segment of segments) {
    const last = joined.at(-1)
    if (typeof segment === 'string' || typeof last !== 'object') joined.push(segment)
    else for (const side of sides) last[side] += segment[side]
  }
  return joined
}
