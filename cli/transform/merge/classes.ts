import { cn } from '../../../registry/lib/cn/index.ts'

const wordsOf = (list: string): string[] => list.split(/\s+/).filter(Boolean)

/** Merges a class list by class, or gives nothing if both sides set one property differently. */
export function mergeClasses(
  base: string,
  local: string,
  upstream: string,
  prefix: string,
): string | undefined {
  if (local === base || local === upstream) return upstream
  if (upstream === base) return local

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
  const clashes = (some: string[], others: string[]): boolean =>
    some.some((name) => others.some((other) => overlap(name, other)))
  if (clashes(myOwn, theirOwn) || clashes(unreplaced, [...myOwn, ...theirOwn])) return undefined

  // The user's order stands, since a formatter may have sorted it.
  const merged = mine.filter((name) => !was.includes(name) || theirs.includes(name))
  for (const name of theirOwn) {
    const before = theirs.slice(0, theirs.indexOf(name)).findLast((each) => merged.includes(each))
    merged.splice(before ? merged.indexOf(before) + 1 : 0, 0, name)
  }
  const [leading, trailing] = [/^\s*/.exec(local), /(?<=\S)\s*$/.exec(local)]
  return `${leading?.[0] ?? ''}${merged.join(' ')}${trailing?.[0] ?? ''}`
}
