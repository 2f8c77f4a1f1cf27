import { wordsOf } from '../classes.ts'
import { nodesIn, type Node } from '../syntax/nodes.ts'

interface Bag {
  counts: Map<string, number>
  size: number
}

const bags = new WeakMap<Node, Bag>()

/** A node's words in any order. */
function bagOf(node: Node): Bag {
  const known = bags.get(node)
  if (known) return known
  const bag: Bag = { counts: new Map(), size: 0 }
  for (const leaf of nodesIn(node)) {
    for (const word of leaf.form === 'leaf' ? wordsOf(leaf.value) : []) {
      bag.counts.set(word, (bag.counts.get(word) ?? 0) + 1)
      bag.size++
    }
  }
  bags.set(node, bag)
  return bag
}

export function sharedWords(a: Node, b: Node): number {
  const [small, large] = [bagOf(a).counts, bagOf(b).counts].sort((x, y) => x.size - y.size)
  let shared = 0
  for (const [word, count] of small!) shared += Math.min(count, large!.get(word) ?? 0)
  return shared
}

function overlap(a: Node, b: Node): number {
  const size = bagOf(a).size + bagOf(b).size
  return size === 0 ? 1 : (2 * sharedWords(a, b)) / size
}

export function labelOf(node: Node): string | undefined {
  return node.form === 'branch' ? node.label : undefined
}

/** From 0, for nodes with nothing in common, to 1, for nodes that mean the same. */
export function likeness(a: Node, b: Node): number {
  if (a.kind !== b.kind) return 0
  if (a.hash === b.hash) return 1
  const whole = overlap(a, b) * 0.99
  if (a.kind !== 'element' || a.form !== 'branch' || b.form !== 'branch') return whole

  // An element is known by its tag and attributes as much as by all that is in it.
  const head = overlap(a.fields.get('attributes')!, b.fields.get('attributes')!)
  return whole / 2 + (a.label === b.label ? 1 + head : Math.min(head, whole)) / 4
}

function argumentKindsOf(call: Node): string | undefined {
  const list = call.form === 'branch' ? call.fields.get('arguments') : undefined
  return list?.form === 'list' ? list.items.map(({ node }) => node?.kind).join() : undefined
}

/** Whether a node that stands where another stood is that node edited, and not a replacement. */
export function isEditOf(a: Node, b: Node): boolean {
  if (a.kind !== b.kind || a.form !== b.form) return false
  if (labelOf(a) === labelOf(b)) return true
  if (a.kind === 'element') return sharedWords(a, b) > 0
  // One function's arguments mean nothing to another, unless it was only renamed.
  return argumentKindsOf(a) === argumentKindsOf(b) && likeness(a, b) >= 0.5
}
