import { unescaped, withClasses, wordsOf } from '../classes.ts'
import { bySide, editors, otherThan } from '../segments.ts'
import type { Item, Leaf } from '../syntax/nodes.ts'
import type { Slot } from './slots.ts'

function classListOf(item?: Item): Leaf | undefined {
  return item?.node?.form === 'leaf' && item.node.classes ? item.node : undefined
}

const classesOf = (item?: Item): string[] => wordsOf(classListOf(item)?.value ?? '')

/**
 * The strings in one `cn()` are one list of classes. Where a side has moved a class from one string
 * to another and the other side has removed it, this gives the strings as they are to be read: with
 * the class back where its removal can be seen. A class that both sides added is read only once.
 */
export function regroupedClasses(slots: Slot[]): Map<Leaf, string> {
  if (!slots.some(({ base }) => classListOf(base))) return new Map()
  const pools = bySide((side) => new Set(slots.flatMap((slot) => classesOf(slot[side]))))
  const regrouped = new Map<Leaf, string>()
  for (const side of editors) {
    const other = otherThan(side)
    const isRemoved = (name: string): boolean => pools.base.has(name) && !pools[other].has(name)
    for (const slot of slots) {
      const leaf = classListOf(slot[side])
      if (!leaf) continue
      const [was, beside] = [classesOf(slot.base), classesOf(slot[other])]
      const list = unescaped(leaf.source.text.slice(leaf.classes!.start, leaf.classes!.end))
      const own = wordsOf(list)
      const isTwin = (name: string): boolean =>
        side === 'upstream' &&
        !pools.base.has(name) &&
        pools.local.has(name) &&
        !beside.includes(name)
      const kept = own.filter((name) => was.includes(name) || !(isRemoved(name) || isTwin(name)))
      const returned = was.filter(
        (name) => !own.includes(name) && isRemoved(name) && pools[side].has(name),
      )
      if (kept.length < own.length || returned.length > 0)
        regrouped.set(leaf, withClasses(list, [...kept, ...returned]))
    }
  }
  return regrouped
}
