import { align, longestRise, uniqueIn, type Pair } from '../../align.ts'
import type { Item, List } from '../syntax/nodes.ts'
import { likeness, sharedWords } from './likeness.ts'

/** How far from its expected place an edited item is looked for. It keeps the search linear. */
const reach = 12

const bodyHash = (item: Item): number => item.node?.hash ?? item.hash

const valueHash = ({ node }: Item): number | undefined =>
  node?.form === 'branch' ? node.fields.get('value')?.hash : undefined

/** What is left of an element whose attributes were most of it, and have all changed. */
function tagAndContent({ node, key }: Item): string | undefined {
  if (key || node?.form !== 'branch') return undefined
  const content = node.fields.get('content')
  return content?.form === 'list' && content.items.length > 0
    ? `${node.label} ${content.hash}`
    : undefined
}

const tagOf = ({ node }: Item): string | undefined =>
  node?.form === 'branch' && node.kind === 'element' ? node.label : undefined

/** An element that is nothing but its tag, and so shares no other word with what it was. */
const isBare = (item: Item): boolean => !!tagOf(item) && item.node!.size === 1

/** A property's text, which can tell it from its siblings under any name. `true` or `0` cannot. */
function textValue({ node }: Item): number | undefined {
  const isProperty = node?.form === 'branch' && node.kind === 'ObjectProperty'
  const value = isProperty ? node.fields.get('value') : undefined
  return value?.form === 'leaf' && value.kind === 'string' && value.value ? value.hash : undefined
}

/** As in `{ 'px-2 py-1': isSmall }`, whose name changes with every edit. */
function isNamedByClasses({ node }: Item): boolean {
  const key = node?.form === 'branch' ? node.fields.get('key') : undefined
  return key?.form === 'leaf' && !!key.classes
}

function scoreOf(a: Item, b: Item): number {
  if (!a.node || !b.node) return 0
  const isRenamed = a.key !== b.key && !a.isImport && !isNamedByClasses(a)
  if (!isRenamed) return likeness(a.node, b.node)
  // Short entries look alike by chance, as `a?: string` and `b?: string` do.
  const score = sharedWords(a.node, b.node) >= 3 ? likeness(a.node, b.node) : 0
  return score >= 0.6 ? score : 0
}

/** Which item of an edited list each item of the base has become. */
export function pairItems({ items: before, rule }: List, { items: after }: List): Pair[] {
  if (before.length === after.length && before.every((item, at) => item.hash === after[at]!.hash))
    return before.map((_, at) => [at, at])

  const forward = new Map<number, number>()
  const taken = new Set<number>()
  const pair = (a: number, b: number): void => {
    if (forward.has(a) || taken.has(b)) return
    forward.set(a, b)
    taken.add(b)
  }
  const pairs = (): Pair[] => [...forward].sort(([a], [b]) => a - b)
  const unpaired = (from: Pair, to: Pair): [number[], number[]] => [
    range(from[0], to[0]).filter((at) => !forward.has(at)),
    range(from[1], to[1]).filter((at) => !taken.has(at)),
  ]
  const ends: Pair = [before.length, after.length]

  function pairUnique(nameOf: (item: Item) => unknown): void {
    const [a, b] = unpaired([0, 0], ends)
    const places = uniqueIn(b.map((at) => nameOf(after[at]!)))
    for (const [name, at] of uniqueIn(a.map((at) => nameOf(before[at]!))))
      if (name !== undefined && places.has(name)) pair(a[at]!, b[places.get(name)!]!)
  }

  function pairAlike([a, b]: [number[], number[]], least: number): void {
    const candidates = a.flatMap((from, at) => {
      const expected = Math.round((at * b.length) / a.length)
      const width = reach + Math.ceil(b.length / a.length)
      return range(Math.max(expected - width, 0), Math.min(expected + width, b.length))
        .map((place) => ({
          from,
          to: b[place]!,
          score: scoreOf(before[from]!, after[b[place]!]!),
          distance: Math.abs(place - at),
        }))
        .filter(({ score }) => score >= least)
    })
    candidates.sort((x, y) => y.score - x.score || x.distance - y.distance)
    for (const { from, to } of candidates) pair(from, to)
  }

  /** What is left between one pair and the next. */
  function stretches(): [number[], number[]][] {
    const anchors = longestRise(pairs())
    return [...anchors, ends]
      .map((to, at) => unpaired(anchors[at - 1] ?? [0, 0], to))
      .filter(([a, b]) => a.length > 0 && b.length > 0)
  }

  pairUnique(({ key }) => key)
  const tokens = {
    before: before.map((item, at) => (forward.has(at) ? -1 - forward.get(at)! : bodyHash(item))),
    after: after.map((item, at) => (taken.has(at) ? -1 - at : bodyHash(item))),
  }
  for (const [a, b] of align(tokens.before, tokens.after)) pair(a, b)
  pairUnique(bodyHash)
  pairUnique((item) => item.family && `${item.family} ${valueHash(item)}`)
  pairUnique(({ family }) => family)
  for (const stretch of stretches()) pairAlike(stretch, 0.4)
  pairAlike(unpaired([0, 0], ends), 0.6)
  pairUnique(tagAndContent)
  pairUnique(textValue)

  for (const [a, b] of stretches()) {
    const places = uniqueIn(b.map((at) => tagOf(after[at]!)))
    for (const [tag, at] of uniqueIn(a.map((at) => tagOf(before[at]!)))) {
      const to = tag && places.has(tag) ? b[places.get(tag)!]! : undefined
      if (to !== undefined && isBare(after[to]!)) pair(a[at]!, to)
    }
  }

  // Things with no name, that stand where as many others stood, replace them one for one.
  for (const [a, b] of rule.order === 'free' ? [] : stretches()) {
    const [was, is] = [a.filter((at) => !before[at]!.key), b.filter((at) => !after[at]!.key)]
    if (was.length !== is.length) continue
    was.forEach((from, at) => !before[from]!.node === !after[is[at]!]!.node && pair(from, is[at]!))
  }
  return pairs()
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, at) => from + at)
}
