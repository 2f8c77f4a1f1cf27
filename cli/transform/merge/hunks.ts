import { diffByLine, linesOf } from '../line-diff.ts'
import { bySide, sides, type Conflict, type Segment } from './segments.ts'

/** A conflict without the lines that its two sides start and end with. */
function trimmed(conflict: Conflict): Segment[] {
  const { base, local, upstream } = bySide((side) => linesOf(conflict[side]))
  const shorter = Math.min(local.length, upstream.length)
  let [head, tail] = [0, 0]
  while (head < shorter && local[head] === upstream[head]) head++
  while (head + tail < shorter && local.at(-1 - tail) === upstream.at(-1 - tail)) tail++

  let [baseHead, baseTail] = [0, 0]
  while (baseHead < head && base[baseHead] === local[baseHead]) baseHead++
  while (baseTail < tail && base.at(-1 - baseTail) === local.at(-1 - baseTail)) baseTail++
  const middle = {
    // Where the base had no entry, the separator that both sides share is left on its own.
    base: base
      .slice(baseHead, base.length - baseTail)
      .join('')
      .replace(/^[ \t]*[,;]\n/gm, ''),
    local: local.slice(head, local.length - tail).join(''),
    upstream: upstream.slice(head, upstream.length - tail).join(''),
  }
  return [
    local.slice(0, head).join(''),
    middle.local === middle.upstream ? middle.local : middle,
    local.slice(local.length - tail).join(''),
  ]
}

/** Widens conflicts to whole lines, and no further. Those that touch become one, to be asked once. */
export function inWholeLines(segments: Segment[]): Segment[] {
  const result: Segment[] = []
  const push = (segment: Segment): void => {
    const last = result.at(-1)
    if (typeof segment === 'object' && typeof last === 'object')
      result[result.length - 1] = bySide((side) => last[side] + segment[side])
    else if (segment) result.push(segment)
  }

  let settled = ''
  let open: Conflict | undefined
  const close = (): void => {
    if (open) trimmed(open).forEach(push)
    open = undefined
  }
  for (const segment of segments) {
    if (typeof segment === 'object') {
      if (!open) {
        const lineStart = settled.lastIndexOf('\n') + 1
        push(settled.slice(0, lineStart))
        open = bySide(() => settled.slice(lineStart))
        settled = ''
      }
      for (const side of sides) open[side] += segment[side]
    } else if (!open) settled += segment
    else {
      const lineEnd = segment.indexOf('\n') + 1
      for (const side of sides) open[side] += lineEnd > 0 ? segment.slice(0, lineEnd) : segment
      if (lineEnd === 0) continue
      close()
      settled = segment.slice(lineEnd)
    }
  }
  close()
  push(settled)
  return result
}

/** Two texts with a conflict wherever they differ. They have no base in common to show. */
export function asConflicts(local: string, upstream: string): Segment[] {
  const segments: Segment[] = []
  for (const { sign, text } of diffByLine(local, upstream)) {
    if (sign !== ' ' && typeof segments.at(-1) !== 'object')
      segments.push({ base: '', local: '', upstream: '' })
    const last = segments.at(-1)
    if (sign === ' ') segments.push(text)
    else if (typeof last === 'object') last[sign === '-' ? 'local' : 'upstream'] += text
  }
  return segments
}
