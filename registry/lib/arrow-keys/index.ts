export type Orientation = 'horizontal' | 'vertical'

function keysAlong(orientation: Orientation, element: Element): [back: string, on: string] {
  if (orientation === 'vertical') return ['ArrowUp', 'ArrowDown']
  return element.matches(':dir(rtl)') ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight']
}

/**
 * Moves focus from one of `elements` to another for an arrow key, Home or End, and gives the
 * element that it went to. It wraps at the ends, and mirrors in right-to-left text.
 */
export function moveFocusByKey(
  event: KeyboardEvent,
  elements: Iterable<HTMLElement> | ArrayLike<HTMLElement>,
  orientation: Orientation,
): HTMLElement | undefined {
  const all = Array.from(elements)
  const index = all.indexOf(event.target as HTMLElement)
  const current = all[index]
  if (!current || event.altKey || event.ctrlKey || event.metaKey) return undefined

  const [back, on] = keysAlong(orientation, current)
  const targets = { [back]: index - 1, [on]: (index + 1) % all.length, Home: 0, End: -1 }
  const position = targets[event.key]
  if (position === undefined) return undefined

  event.preventDefault()
  const [next] = all.slice(position)
  next?.focus()
  return next
}
