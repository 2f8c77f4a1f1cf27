import { layerAround } from './stack'

/**
 * The places where focus can go when a layer closes. A menu item is gone by the time that
 * its dialog closes, so the openers of the menu follow; then come the elements around them.
 */
export function findOpeners(focused: Element | null, contentId?: string): HTMLElement[] {
  const trigger = contentId ? document.querySelector(`[aria-controls="${contentId}"]`) : null
  // Safari does not focus a button that is clicked, but the nearest focusable element around it.
  const opener = focused?.contains(trigger) ? trigger : focused

  return [opener, trigger, ...(layerAround(opener)?.openers ?? [])].filter(
    (element): element is HTMLElement => element !== null && element !== document.body,
  )
}

/** The elements around `element`, nearest first, short of the body. */
export function ancestorsOf(element: HTMLElement | undefined): HTMLElement[] {
  const parent = element?.parentElement
  return parent && parent !== document.body ? [parent, ...ancestorsOf(parent)] : []
}

/** Gives focus to the first opener that takes it, unless it has already gone somewhere else. */
export function returnFocus(openers: HTMLElement[], surroundings: HTMLElement[]): void {
  const isLost = (): boolean => document.activeElement === document.body

  for (const opener of openers) if (isLost()) opener.focus({ preventScroll: true })

  // The opener was removed, as when a row's menu deletes the row. Tab goes on from near there.
  const nearest = surroundings.find((element) => element.isConnected)
  if (!nearest || !isLost()) return
  if (!nearest.hasAttribute('tabindex')) {
    nearest.tabIndex = -1
    nearest.addEventListener('blur', () => nearest.removeAttribute('tabindex'), { once: true })
  }
  nearest.focus({ preventScroll: true, focusVisible: false })
}
