import { nodesIn, type Item, type Node } from '../syntax/nodes.ts'
import { isEditOf, labelOf, likeness } from './likeness.ts'
import { pairItems } from './pairing.ts'

/** Beyond this many comparisons, a move is recognised only if the thing moved is unchanged. */
const mostComparisons = 20_000

/** False for a list that is only a part of its owner, such as an element's attributes. */
const standsAlone = (node: Node): boolean =>
  node.form !== 'list' || /^(object|array|members|union|intersection)$/.test(node.kind)

function addTo<Key>(groups: Map<Key, Node[]>, key: Key, node: Node): void {
  if (groups.has(key)) groups.get(key)!.push(node)
  else groups.set(key, [node])
}

interface Candidate {
  node: Node
  score: number
}

/** The one candidate that beats all the others. */
function bestOf(nodes: Node[], model: Node): Candidate | undefined {
  const [best, next] = nodes
    .map((node) => ({ node, score: likeness(node, model) }))
    .sort((a, b) => b.score - a.score)
  return best && best.score > (next?.score ?? 0) ? best : undefined
}

/** The part of `outer` that is most like the whole of `model`. */
function bestWithin(outer: Node, model: Node): Candidate | undefined {
  if (!standsAlone(model)) return undefined
  const parts = nodesIn(outer, ({ size }) => size * 3 >= model.size)
    .slice(1)
    .filter((node) => node.kind === model.kind && labelOf(node) === labelOf(model))
  return bestOf(parts.slice(0, 30), model)
}

/** What `wrapper` has put around `model`, unless that is more like a part that `model` had all along. */
function wrappedIn(wrapper: Node, model: Node): Candidate | undefined {
  const best = bestWithin(wrapper, model)
  return best && best.score > (bestWithin(model, best.node)?.score ?? 0) ? best : undefined
}

/** Whether two rules or properties have one name, or two lists an entry of one name. */
function shareAName(a: Node, b: Node): boolean {
  if (a.form === 'branch' && b.form === 'branch')
    return a.fields.has('key') && a.fields.get('key')!.hash === b.fields.get('key')?.hash
  if (a.form !== 'list' || b.form !== 'list') return false
  const names = new Set(a.items.map(({ key }) => key))
  return b.items.some(({ key }) => key !== undefined && names.has(key))
}

/** What each node of the base has become on one side. */
export class Matching {
  readonly to = new Map<Node, Node>()
  readonly from = new Map<Node, Node>()
  readonly items = new Map<Item, Item>()
  /** The side's nodes that have a new parent: wrapped, unwrapped, or carried elsewhere. */
  readonly moved = new Set<Node>()
  /** The side's new statements and rules, which can be left out as an element can. */
  readonly statements = new Set<Node>()
  /** Class lists with nothing left of what they had. It may turn up somewhere else. */
  readonly #rewritten: [Node, Node][] = []

  constructor(base: Node, side: Node) {
    this.#link(base, side)
    this.#findMoves(base, side)
    for (const [was, is] of this.#rewritten)
      if (!this.to.has(was) && !this.from.has(is)) this.#link(was, is)
  }

  #link(base: Node, side: Node): void {
    this.to.set(base, side)
    this.from.set(side, base)
    if (base.form === 'branch' && side.form === 'branch') {
      for (const [name, node] of base.fields) this.#compare(node, side.fields.get(name))
    } else if (base.form === 'list' && side.form === 'list') {
      for (const [a, b] of pairItems(base, side)) {
        this.items.set(base.items[a]!, side.items[b]!)
        this.#compare(base.items[a]!.node, side.items[b]!.node)
      }
    }
  }

  #move(base: Node, side: Node): void {
    if (this.to.has(base) || this.from.has(side)) return
    this.moved.add(side)
    this.#link(base, side)
  }

  /** Two nodes in one place: the same thing, a wrapper around it, what it wrapped, or none of those. */
  #compare(base: Node | undefined, side: Node | undefined): void {
    if (!base || !side || this.to.has(base) || this.from.has(side)) return
    if (base.hash === side.hash) return this.#link(base, side)

    const isEdit = isEditOf(base, side)
    if (isEdit && base.form === 'leaf' && base.classes && likeness(base, side) === 0)
      return void this.#rewritten.push([base, side])
    if (isEdit && shareAName(base, side)) return this.#link(base, side)
    const [wrapped, unwrapped] = [wrappedIn(side, base), wrappedIn(base, side)]
    const score = Math.max(wrapped?.score ?? 0, unwrapped?.score ?? 0)
    if (score >= 0.4 && (!isEdit || score > likeness(base, side))) {
      if (wrapped?.score === score) this.#move(base, wrapped.node)
      else this.#move(unwrapped!.node, side)
    } else if (isEdit) this.#link(base, side)
  }

  /** What has no counterpart, and is large enough that a likeness to it is no accident. */
  #strays(root: Node, matched: Map<Node, Node>): Map<string, Node[]> {
    const nodes = nodesIn(root)
    for (const list of nodes) {
      if (list.form !== 'list' || !/^(statements|rules)$/.test(list.kind)) continue
      for (const { node } of list.items) if (node && !matched.has(node)) this.statements.add(node)
    }
    const groups = new Map<string, Node[]>()
    for (const node of nodes) {
      if (matched.has(node)) continue
      const isTelling =
        node.form === 'leaf'
          ? !!node.classes && node.value.includes(' ')
          : node.kind === 'element' ||
            (this.statements.has(node) && node.size >= 2 && node.kind !== 'declaration') ||
            (standsAlone(node) && node.size >= 4 && !/^(attribute|directive)$/.test(node.kind))
      if (!isTelling) continue
      const name = `${node.kind} ${labelOf(node)}`
      addTo(groups, name, node)
    }
    return groups
  }

  #findMoves(base: Node, side: Node): void {
    const lost = this.#strays(base, this.to)
    if (lost.size === 0 && this.moved.size === 0) return
    const found = this.#strays(side, this.from)
    const moves = [...lost].flatMap(([name, origins]) => {
      const homes = found.get(name) ?? []
      const isTooMany = origins.length * homes.length > mostComparisons
      const [originsLike, homesLike] = [origins, homes].map((nodes) => {
        const byHash = new Map<number, Node[]>()
        for (const node of nodes) addTo(byHash, node.hash, node)
        // Two are enough to show that neither is the best.
        return ({ hash }: Node) => byHash.get(hash)?.slice(0, 2) ?? (isTooMany ? [] : nodes)
      })
      return origins.flatMap((origin) => {
        const home = bestOf(homesLike!(origin), origin)
        const isMutual = home && bestOf(originsLike!(home.node), home.node)?.node === origin
        return isMutual && home.score >= 0.6 ? [{ origin, home: home.node }] : []
      })
    })
    // The largest go first, and take what is in them along.
    moves.sort((a, b) => b.origin.size - a.origin.size)
    for (const { origin, home } of moves) this.#move(origin, home)
  }
}
