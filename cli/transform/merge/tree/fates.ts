import { bySide, editors, otherThan, type Versions } from '../segments.ts'
import { commentsIn, haveSameComments, type Node } from '../syntax/nodes.ts'
import type { TreeMerge } from './merge.ts'
import { isAddedBy, type Slot } from './slots.ts'

/** Whether a slot is in the result, by which way its conflict is settled. */
export type Presence = Versions<boolean>

const [kept, dropped] = [bySide(() => true), bySide(() => false)]

export const isAgreed = (presence: Presence): boolean => presence === kept || presence === dropped

export function presenceOf(merge: TreeMerge, slot: Slot): Presence {
  const { base, local, upstream } = slot
  const contested = bySide((side) => !!slot[side])
  if (local && upstream) return kept
  if (slot.collides) return contested
  const keeper = local ? 'local' : 'upstream'
  const item = slot[keeper]
  if (!item) return dropped

  if (!base) {
    const isContested =
      merge.isDisputed(slot, keeper) || (item.node && merge.moves.isContested(keeper, item.node))
    const isEmptied = item.node?.form === 'leaf' && merge.regrouped.get(item.node)?.trim() === ''
    return isContested ? contested : isEmptied && !item.lead && !item.trail ? dropped : kept
  }
  if (merge.isDisputed(slot)) return contested
  if (item.hash === base.hash) return dropped
  // Imports are merged name by name once the rest of the file is, so the user's stay until then.
  if (item.isImport && local && commentsIn(item.node) === commentsIn(base.node)) return kept
  if (!item.node || !base.node || !haveSameComments(base, item)) return contested
  return item.isImport || merge.moves.follows(otherThan(keeper), base.node, item.node)
    ? dropped
    : contested
}

/**
 * The children that one side added between two that the other side has put in a wrapper. They go
 * into the wrapper too, so this list must leave them out.
 */
export function gatheredIn(merge: TreeMerge, slots: Versions<Slot[]>): Set<Slot> {
  const gathered = new Set<Slot>()
  for (const adder of editors) {
    const mover = otherThan(adder)
    const { to, moved } = merge.matchings[mover]
    const homeOf = (slot?: Slot): Node | undefined => {
      const home = slot?.base?.node && to.get(slot.base.node)
      return home && moved.has(home) ? home : undefined
    }
    let [before, run]: [Slot | undefined, Slot[]] = [undefined, []]
    for (const slot of slots[adder]) {
      if (isAddedBy(adder, slot)) {
        run.push(slot)
        continue
      }
      const [first, second] = [homeOf(before), homeOf(slot)]
      const areNeighbours =
        first &&
        second &&
        first.end <= second.start &&
        !first.source.text.slice(first.end, second.start).trim()
      if (
        run.length > 0 &&
        areNeighbours &&
        merge.moves.accompany(
          first,
          run.map((each) => each[adder]!),
        )
      )
        run.forEach((each) => gathered.add(each))
      ;[before, run] = [slot, []]
    }
  }
  return gathered
}
