import { uniqueIn } from '../../align.ts'
import { editors, type Editor, type Versions } from '../segments.ts'
import type { Item, List, Node } from '../syntax/nodes.ts'
import type { Rivals, TreeMerge } from './merge.ts'

/** One entry of a list, as each version that has it has it. */
export interface Slot extends Partial<Versions<Item>> {
  /** Where it goes cannot be told, because the other side put something else in that place. */
  collides?: boolean
  /** Both sides added it, and the two can be made one. */
  joins?: boolean
}

export const isAddedBy = (side: Editor, slot: Slot): boolean =>
  !slot.base && !!slot[side] && !(slot.local && slot.upstream)

/** The slots of each version, in its own order. */
export function slotsOf(merge: TreeMerge, lists: Rivals<List>): Versions<Slot[]> {
  const { rule } = lists.local
  const slots = new Map<Item, Slot>()
  const base = (lists.base?.items ?? []).map((item) => {
    const slot: Slot = { base: item }
    for (const side of editors) {
      const edited = (slot[side] = merge.matchings[side].items.get(item))
      if (edited) slots.set(edited, slot)
    }
    return slot
  })

  /** For each new item, the offset in the base of what it comes after. */
  const anchors = new Map<Item, number>()
  const [mine, theirs] = editors.map((side) => {
    let anchor = -1
    return lists[side].items.filter((item) => {
      const slot = slots.get(item)
      if (slot?.local && slot.upstream) anchor = slot.base!.start
      anchors.set(item, anchor)
      return !slot
    })
  }) as [Item[], Item[]]

  /** Makes one slot of what both sides added under one name. */
  function pairBy(
    nameOf: (item: Item, side: Editor, at: number) => unknown,
    joins?: boolean,
  ): void {
    const namesOf = (items: Item[], side: Editor): Map<unknown, number> =>
      uniqueIn(items.map((item, at) => (slots.has(item) ? undefined : nameOf(item, side, at))))
    const others = namesOf(theirs, 'upstream')
    for (const [name, at] of namesOf(mine, 'local')) {
      if (name === undefined || !others.has(name)) continue
      const [local, upstream] = [mine[at]!, theirs[others.get(name)!]!]
      const carriesTheSame = merge.moves.carryTheSame({ local, upstream })
      const slot = {
        local,
        upstream,
        joins: joins || carriesTheSame || (local.joins && upstream.joins),
      }
      slots.set(local, slot).set(upstream, slot)
    }
  }
  if (mine.length > 0 && theirs.length > 0) {
    const isPlaced = rule.order === 'strict' || rule.order === 'positional'
    const repeats = { local: new Map<string, number>(), upstream: new Map<string, number>() }
    pairBy(({ key }) => key)
    pairBy((item, side) => {
      const name = `${item.node?.hash ?? item.hash} ${isPlaced ? anchors.get(item) : ''}`
      repeats[side].set(name, (repeats[side].get(name) ?? 0) + 1)
      return `${name} ${repeats[side].get(name)}`
    })
    pairBy((item, side): Node | undefined => merge.moves.originsIn(side, item)[0])
    if (!lists.base && rule.order === 'positional' && mine.length === theirs.length)
      pairBy((_, __, at) => at, true)
  }

  const inOrder = (side: Editor): Slot[] =>
    lists[side].items.map((item) => slots.get(item) ?? { [side]: item })
  return { base, local: inOrder('local'), upstream: inOrder('upstream') }
}
