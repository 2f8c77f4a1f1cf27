export type Orientation = 'horizontal' | 'vertical'

/** Which keys move along a list. `both` takes all four arrows, as a group that wraps onto lines does. */
export interface ListKeys {
  orientation?: Orientation | 'both'
  isRtl?: boolean
  /** Page Up and Page Down move ten entries. */
  pages?: boolean
}

/** How many entries a key moves. Home and End give an endless step, and other keys none. */
export function stepOfKey(key: string, keys: ListKeys): number | undefined {
  const { orientation, isRtl, pages } = keys
  const right = isRtl ? -1 : 1
  const steps: Record<string, number> = {
    Home: -Infinity,
    End: Infinity,
    ...(orientation !== 'horizontal' && { ArrowDown: 1, ArrowUp: -1 }),
    ...(orientation && orientation !== 'vertical' && { ArrowRight: right, ArrowLeft: -right }),
    ...(pages && { PageDown: 10, PageUp: -10 }),
  }
  return steps[key]
}

export interface ListWalk {
  count: number
  /** A single step past one end lands on the other. */
  loop?: boolean
  isSkipped?: (index: number) => boolean | undefined
}

/** Where a step leads: the nearest entry that is not skipped. An index of -1 stands for none. */
export function walk(from: number, step: number, { count, loop, isSkipped }: ListWalk): number {
  const direction = step < 0 ? -1 : 1
  const target = (from < 0 && step < 0 ? count : from) + step
  const wraps = loop && Math.abs(step) === 1
  const start = wraps ? target : Math.min(Math.max(target, 0), count - 1)

  for (const way of [direction, -direction]) {
    for (let tried = 0; tried < count; tried++) {
      const index = wraps ? (start + way * tried + count) % count : start + way * tried
      if (index >= 0 && index < count && !isSkipped?.(index)) return index
    }
  }
  return -1
}

/**
 * Moves focus from one of `elements` to another for an arrow key, Home or End, and gives the
 * element that it went to. It wraps at the ends, and mirrors in right-to-left text.
 */
export function moveFocusByKey(
  event: KeyboardEvent,
  elements: Iterable<HTMLElement> | ArrayLike<HTMLElement>,
  orientation: Orientation | 'both',
): HTMLElement | undefined {
  const all = Array.from(elements)
  const index = all.indexOf(event.target as HTMLElement)
  const current = all[index]
  if (!current || event.altKey || event.ctrlKey || event.metaKey) return undefined

  const isRtl = getComputedStyle(current).direction === 'rtl'
  const step = stepOfKey(event.key, { orientation, isRtl })
  if (step === undefined) return undefined

  event.preventDefault()
  const next = all[walk(index, step, { count: all.length, loop: true })]
  next?.focus()
  return next
}
