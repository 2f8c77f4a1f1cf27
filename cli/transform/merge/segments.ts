/** One place where both sides changed the same thing. Each text is whole lines. */
export interface Conflict {
  base: string
  local: string
  upstream: string
}

/** A merged file is settled text, with conflicts between. */
export type Segment = string | Conflict

export type Choice = 'local' | 'upstream' | 'markers'

export function conflictsIn(segments: Segment[]): Conflict[] {
  return segments.filter((segment) => typeof segment !== 'string')
}

function withMarkers({ local, upstream }: Conflict): string {
  const ended = (text: string): string => (text && !text.endsWith('\n') ? `${text}\n` : text)
  return `<<<<<<< yours\n${ended(local)}=======\n${ended(upstream)}>>>>>>> upstream\n`
}

/** The file's text, given a choice for each conflict in order. Conflicts with none get markers. */
export function joinSegments(segments: Segment[], choices: Choice[] = []): string {
  const remaining = [...choices]
  return segments
    .map((segment) => {
      if (typeof segment === 'string') return segment
      const choice = remaining.shift() ?? 'markers'
      return choice === 'markers' ? withMarkers(segment) : segment[choice]
    })
    .join('')
}

export function hasMarkers(text: string): boolean {
  return /^(<{7}|>{7})( |\r?$)/m.test(text)
}
