import { align } from '../align.ts'
import { linesOf } from '../line-diff.ts'
import { bySide, winnerOf, type Conflict, type Segment, type Versions } from './segments.ts'

function settle(texts: Conflict): Segment {
  const winner = winnerOf(texts)
  return winner ? texts[winner] : texts
}

/** The lines between two that all versions share. */
function mergeStretch(lines: Versions<string[]>): Segment[] {
  const whole = settle(bySide((side) => lines[side].join('')))
  if (typeof whole === 'string') return [whole]

  // Edits to neighbouring lines are in different places, as long as no line has moved.
  const known = new Set(lines.base)
  const staysInPlace = (side: string[]): boolean =>
    side.length === lines.base.length &&
    side.every((line, at) => line === lines.base[at] || !known.has(line))
  if (!staysInPlace(lines.local) || !staysInPlace(lines.upstream)) return [whole]
  return lines.base.map((_, at) => settle(bySide((side) => lines[side][at]!)))
}

/** A three-way merge by line, which knows nothing of what the text means. */
export function mergeLines(versions: Conflict): Segment[] {
  const lines = bySide((side) => linesOf(versions[side]))
  const inUpstream = new Map(align(lines.base, lines.upstream))
  const shared = align(lines.base, lines.local)
    .filter(([base]) => inUpstream.has(base))
    .map(([base, local]) => ({ base, local, upstream: inUpstream.get(base)! }))

  const segments: Segment[] = []
  let from = bySide(() => 0)
  for (const to of [...shared, bySide((side) => lines[side].length)]) {
    const stretch = bySide((side) => lines[side].slice(from[side], to[side]))
    for (const segment of mergeStretch(stretch)) segments.push(segment)
    segments.push(lines.base[to.base] ?? '')
    from = bySide((side) => to[side] + 1)
  }
  return segments.filter(Boolean)
}
