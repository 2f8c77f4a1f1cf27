import { longestRise, type Pair } from '../../align.ts'
import { editors, type Editor, type Versions } from '../segments.ts'
import type { Item, ListRule } from '../syntax/nodes.ts'
import { isAddedBy, type Slot } from './slots.ts'

const itemOf = (slot: Slot): Item => (slot.local ?? slot.upstream ?? slot.base)!
const isInAll = ({ base, local, upstream }: Slot): boolean => !!(base && local && upstream)
const importsAt = (slot: Slot): boolean =>
  !!itemOf(slot).isImport && itemOf(slot).key!.startsWith('import')
const isGone = ({ local, upstream }: Slot): boolean => !local && !upstream
const isNamed = (slot: Slot): boolean =>
  !!itemOf(slot).key || (itemOf(slot).node?.kind ?? 'comment') === 'comment'

/** The fewest slots that must have moved, to turn the base's order into a side's. */
function movedIn(base: Slot[], side: Slot[]): Set<Slot> {
  const places = new Map(side.map((slot, at) => [slot, at]))
  const kept = base.filter((slot) => places.has(slot) && !itemOf(slot).isImport)
  const moved = new Set(kept)
  for (const [at] of longestRise(kept.map((slot, at): Pair => [at, places.get(slot)!])))
    moved.delete(kept[at]!)
  return moved
}

/** For each slot that all versions have, how many spreads come before it. */
function tiersOf(slots: Slot[]): Map<Slot, number> {
  let tier = 0
  return new Map(
    slots.filter(isInAll).map((slot) => [slot, itemOf(slot).isBarrier ? ++tier : tier]),
  )
}

/** The slots that go where upstream has moved them. Nothing, if the sides disagree on the order. */
function upstreamMoves(
  slots: Versions<Slot[]>,
  { order }: ListRule,
  mine: Set<Slot>,
): Set<Slot> | undefined {
  const [local, upstream] = [slots.local.filter(isInAll), slots.upstream.filter(isInAll)]
  if (local.every((slot, at) => slot === upstream[at])) return new Set()

  if (order === 'free') {
    const [was, now, is] = [tiersOf(slots.base), tiersOf(slots.local), tiersOf(slots.upstream)]
    const hasCrossed = (slot: Slot): boolean =>
      was.get(slot) !== is.get(slot) && now.get(slot) !== is.get(slot)
    if (!local.some(hasCrossed)) return new Set()
    if (mine.size > 0) return new Set(local.filter(hasCrossed))
  }
  const theirs = [...movedIn(slots.base, slots.upstream)].filter(isInAll)
  if (theirs.length > 0 && mine.size > 0 && order !== 'kept') return undefined
  return new Set(theirs.filter((slot) => !mine.has(slot)))
}

/** Whether both sides have shifted things that are known only by their position. */
function haveBothShifted(slots: Versions<Slot[]>): boolean {
  const shifts = (side: Editor): boolean =>
    slots[side].length !== slots.base.length &&
    [...slots[side], ...slots.base].some(
      (slot) =>
        !isNamed(slot) && (isAddedBy(side, slot) || (slot.base && !slot[side] && !isGone(slot))),
    )
  return editors.every(shifts)
}

/**
 * All slots in one order: the user's, with upstream's additions and moves each after what it follows
 * there. Gives nothing if no order is fair to both.
 */
export function inMergedOrder(slots: Versions<Slot[]>, rule: ListRule): Slot[] | undefined {
  const mine = movedIn(slots.base, slots.local)
  const theirs = upstreamMoves(slots, rule, mine)
  if (!theirs || (rule.order === 'positional' && haveBothShifted(slots))) return undefined

  const head: Slot = {}
  const next = new Map<Slot, Slot | undefined>([[head, undefined]])
  const insert = (slot: Slot, after: Slot): void =>
    void next.set(slot, next.get(after)).set(after, slot)
  for (const version of [slots.local, slots.base]) {
    let previous = head
    for (const slot of version) {
      if (theirs.has(slot)) continue
      if (!next.has(slot)) insert(slot, previous)
      previous = slot
    }
  }

  const importsEnd = slots.upstream.findLast(importsAt)?.upstream!.end ?? 0

  /** Whether a slot of upstream's goes after one that stands where it is bound for. */
  function yields(slot: Slot, rival: Slot): boolean {
    const [item, other] = [itemOf(slot), itemOf(rival)]
    if (isGone(rival)) return true
    if (item.isImport) return isAddedBy('local', rival) && (!!other.isImport || !other.node)
    // Imports stay together at the top, and a rest element must come last.
    if (importsAt(rival) && slot.upstream!.start >= importsEnd && item.node) return true
    if (rule.name === 'pattern' && item.isBarrier) return true
    const isLast = rule.order === 'free' && mine.size > 0 && slot === slots.upstream.at(-1)
    return (isLast || isAddedBy('local', rival)) && !other.isBarrier
  }

  let previous = head
  let run: { anchor: Slot; passed: Slot[]; added: Slot[] } | undefined
  function closeRun(): void {
    if (!run || rule.order === 'free' || rule.order === 'kept') return
    const { anchor, passed, added } = run
    const rivals = passed.filter((slot) => !isGone(slot))
    const following = next.get(added.at(-1)!)
    // What replaces a neighbour has that neighbour's place.
    const isReplacement = (anchor.base && !anchor.local) || (following?.base && !following.upstream)
    if (rivals.length === 0 || isReplacement || [...rivals, ...added].every(isNamed)) return
    for (const slot of [...passed, ...added]) slot.collides = !theirs!.has(slot)
  }
  for (const slot of slots.upstream) {
    if (next.has(slot)) {
      closeRun()
      run = undefined
    } else {
      run ??= { anchor: previous, passed: [], added: [] }
      for (let rival; (rival = next.get(previous)) && yields(slot, rival); previous = rival)
        run.passed.push(rival)
      insert(slot, previous)
      run.added.push(slot)
    }
    previous = slot
  }
  closeRun()

  const ordered: Slot[] = []
  for (let slot = next.get(head); slot; slot = next.get(slot)) ordered.push(slot)
  return ordered
}
