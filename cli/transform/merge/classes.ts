import { cn } from '../../../registry/lib/cn/index.ts'
import { bySide, either, type Conflict, type Segment } from './segments.ts'

export const wordsOf = (list: string): string[] => list.split(/\s+/).filter(Boolean)

/** A class list as it reads whatever quotes are around it. */
export const unescaped = (list: string): string => list.replace(/\\(['"`])/g, '$1')

/** Whether a string is mostly Tailwind's utilities, which tailwind-merge knows by their clashing with themselves. */
export function looksLikeClasses(text: string): boolean {
  const words = wordsOf(text)
  const isUtility = (word: string): boolean => word.includes('-') && cn(word, word) === word
  return (
    words.length >= 3 && text.includes('-') && words.filter(isUtility).length * 2 > words.length
  )
}

/** A class list with other classes in it, laid out as it was. */
export function withClasses(list: string, classes: string[]): string {
  const spaces = new Map(
    [...list.matchAll(/(?<=\S)(\s+)(\S+)/g)].map(([, gap, name]) => [name, gap]),
  )
  const [leading, trailing] = [/^\s*/.exec(list), /(?<=\S)\s*$/.exec(list)]
  const spaced = classes.map((name, at) => (at === 0 ? name : (spaces.get(name) ?? ' ') + name))
  return `${leading?.[0] ?? ''}${spaced.join('')}${trailing?.[0] ?? ''}`
}

/**
 * Merges a class list by class. Where both sides set one property differently, the sides of the
 * conflict differ in those classes alone.
 */
export function mergeClasses({ base, local, upstream }: Conflict, prefix: string): Segment {
  const [was, mine, theirs] = [wordsOf(base), wordsOf(local), wordsOf(upstream)]
  const bare = (name: string): string => (prefix ? name.replace(`${prefix}:`, '') : name)
  const overlap = (a: string, b: string): boolean =>
    a !== b && [cn(bare(a), bare(b)), cn(bare(b), bare(a))].some((merged) => !merged.includes(' '))
  const newIn = (side: string[], other: string[]): string[] =>
    side.filter((name) => !was.includes(name) && !other.includes(name))
  const [myOwn, theirOwn] = [newIn(mine, theirs), newIn(theirs, mine)]

  // A class that one side dropped and the other replaced is a disagreement about its property too.
  const droppedByBoth = was.filter((name) => !mine.includes(name) && !theirs.includes(name))
  const agreed = mine.filter((name) => !was.includes(name) && theirs.includes(name))
  const unreplaced = droppedByBoth.filter((name) => !agreed.some((other) => overlap(name, other)))
  const contested = (own: string[], rivals: string[]): string[] =>
    own.filter((name) => [...rivals, ...unreplaced].some((other) => overlap(name, other)))

  // The user's order stands, since a formatter may have sorted it.
  const merged = [...new Set(mine)].filter((name) => !was.includes(name) || theirs.includes(name))
  for (const name of new Set(theirOwn)) {
    const before = theirs.slice(0, theirs.indexOf(name)).findLast((each) => merged.includes(each))
    merged.splice(before ? merged.indexOf(before) + 1 : 0, 0, name)
  }
  const losers = { local: contested(theirOwn, myOwn), upstream: contested(myOwn, theirOwn) }
  return either(
    bySide((side) =>
      side === 'base'
        ? base
        : withClasses(
            local,
            merged.filter((name) => !losers[side].includes(name)),
          ),
    ),
  )
}
