/** A thing as each of the three versions has it. */
export interface Versions<T> {
  base: T
  local: T
  upstream: T
}

export type Side = keyof Versions<unknown>

export const sides = ['base', 'local', 'upstream'] as const

/** The two sides that have changed the base. */
export type Editor = Exclude<Side, 'base'>

export const editors = ['local', 'upstream'] as const

export const otherThan = (side: Editor): Editor => (side === 'local' ? 'upstream' : 'local')

export function bySide<T>(make: (side: Side) => T): Versions<T> {
  return { base: make('base'), local: make('local'), upstream: make('upstream') }
}

/** The side whose value stands, or nothing if both changed it and they disagree. */
export function winnerOf<T>({ base, local, upstream }: Versions<T>): Editor | undefined {
  if (upstream === base || upstream === local) return 'local'
  return local === base ? 'upstream' : undefined
}

/** One place where both sides changed the same thing. In a finished merge, each text is whole lines. */
export type Conflict = Versions<string>

/** A merged file is settled text, with conflicts between. */
export type Segment = string | Conflict

export type Choice = 'local' | 'upstream' | 'markers'

export function conflictsIn(segments: Segment[]): Conflict[] {
  return segments.filter((segment) => typeof segment !== 'string')
}

export function isClean(segments: Segment[]): boolean {
  return segments.every((segment) => typeof segment === 'string')
}

/** A conflict, unless the two sides come to the same. */
export function either(texts: Conflict): Segment {
  return texts.local === texts.upstream ? texts.local : texts
}

/** The text with every conflict settled one way. */
export function takeSide(segments: Segment[], side: Side): string {
  return segments.map((segment) => (typeof segment === 'string' ? segment : segment[side])).join('')
}

function withMarkers({ local, upstream }: Conflict): string {
  const ended = (text: string): string => (text && !text.endsWith('\n') ? `${text}\n` : text)
  return `<<<<<<< yours\n${ended(local)}=======\n${ended(upstream)}>>>>>>> upstream\n`
}

/** The file's text, given a choice for each conflict in order. Conflicts with none get markers. */
export function joinSegments(segments: Segment[], choices: Choice[] = []): string {
  let asked = 0
  return segments
    .map((segment) => {
      if (typeof segment === 'string') return segment
      const choice = choices[asked++] ?? 'markers'
      return choice === 'markers' ? withMarkers(segment) : segment[choice]
    })
    .join('')
}

export function hasMarkers(text: string): boolean {
  return /^(<{7}|>{7})( |\r?$)/m.test(text)
}
