import { diffArrays } from 'diff'

/** An index in one sequence, and the index of the same element in another. */
export type Pair = [number, number]

/** Beyond this many differences, the search for the fewest is given up: it is quadratic in them. */
const mostEdits = 300

/** Where a value goes in a sorted list. */
export function firstAtOrAfter(sorted: number[], value: number): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (sorted[middle]! < value) low = middle + 1
    else high = middle
  }
  return low
}

/** The longest run of pairs, not necessarily adjacent, whose second indexes rise. */
export function longestRise(pairs: Pair[]): Pair[] {
  const ends: number[] = []
  const endValues: number[] = []
  const previous = pairs.map(([, value], at) => {
    const length = firstAtOrAfter(endValues, value)
    ends[length] = at
    endValues[length] = value
    return ends[length - 1]
  })
  const rise: Pair[] = []
  for (let at = ends.at(-1); at !== undefined; at = previous[at]) rise.push(pairs[at]!)
  return rise.reverse()
}

/** The index of each element that occurs once. */
export function uniqueIn<T>(list: T[]): Map<T, number> {
  const places = new Map<T, number>()
  list.forEach((each, at) => places.set(each, places.has(each) ? -1 : at))
  for (const [each, at] of places) if (at < 0) places.delete(each)
  return places
}

function fewestEdits<T>(a: T[], b: T[]): Pair[] | undefined {
  const changes = diffArrays(a, b, { maxEditLength: mostEdits })
  if (!changes) return undefined
  const pairs: Pair[] = []
  let [inA, inB] = [0, 0]
  for (const { added, removed, count } of changes) {
    if (!added && !removed) for (let at = 0; at < count; at++) pairs.push([inA + at, inB + at])
    if (!added) inA += count
    if (!removed) inB += count
  }
  return pairs
}

/** Lines up sequences that differ a lot, by cutting them into stretches that differ little. */
function inStretches<T>(a: T[], b: T[]): Pair[] {
  const inB = uniqueIn(b)
  const anchors = longestRise(
    [...uniqueIn(a)].flatMap(([each, at]): Pair[] => (inB.has(each) ? [[at, inB.get(each)!]] : [])),
  )
  // One cut at the middle anchor would do, but all of them are known already.
  const cuts: Pair[] = anchors.length > 0 ? anchors : [[a.length >> 1, b.length >> 1]]
  const width = anchors.length > 0 ? 1 : 0

  const pairs: Pair[] = []
  let [fromA, fromB] = [0, 0]
  for (const [toA, toB] of [...cuts, [a.length, b.length] as Pair]) {
    for (const [x, y] of align(a.slice(fromA, toA), b.slice(fromB, toB)))
      pairs.push([fromA + x, fromB + y])
    if (width > 0 && toA < a.length) pairs.push([toA, toB])
    ;[fromA, fromB] = [toA + width, toB + width]
  }
  return pairs
}

/** What two sequences have in common, in order. The time is near-linear, however they repeat. */
export function align<T>(a: T[], b: T[]): Pair[] {
  const shorter = Math.min(a.length, b.length)
  let [head, tail] = [0, 0]
  while (head < shorter && a[head] === b[head]) head++
  while (head + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++

  // What the other lacks can never pair, and leaving it out makes most searches short.
  const shared = (list: T[], other: T[]): number[] => {
    const known = new Set(other.slice(head, other.length - tail))
    const indexes: number[] = []
    for (let at = head; at < list.length - tail; at++) if (known.has(list[at]!)) indexes.push(at)
    return indexes
  }
  const [ofA, ofB] = [shared(a, b), shared(b, a)]
  const [restA, restB] = [ofA.map((at) => a[at]!), ofB.map((at) => b[at]!)]
  const middle = ofA.length === 0 ? [] : (fewestEdits(restA, restB) ?? inStretches(restA, restB))

  return [
    ...Array.from({ length: head }, (_, at): Pair => [at, at]),
    ...middle.map(([x, y]): Pair => [ofA[x]!, ofB[y]!]),
    ...Array.from({ length: tail }, (_, at): Pair => [a.length - tail + at, b.length - tail + at]),
  ]
}
