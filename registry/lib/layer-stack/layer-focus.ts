import { layerAround } from './layer-order'

/** The element that has focus, inside any shadow root. */
export function focusedElement(root: DocumentOrShadowRoot = document): Element | null {
  const inner = root.activeElement?.shadowRoot
  return inner?.activeElement ? focusedElement(inner) : root.activeElement
}

/** The elements around `element`, nearest first, short of the body. */
function ancestorsOf(element: Element | null): Element[] {
  const parent = element?.parentElement
  return parent && parent !== document.body ? [parent, ...ancestorsOf(parent)] : []
}

/**
 * The places where focus can go when a layer closes, the best first. The opener may be gone by
 * then: a row's menu deletes the row, or a menu closes behind the dialog that it opened. So the
 * elements around the opener follow, and then the openers of the layer that it was in.
 */
export function findOpeners(focused: Element | null, trigger: Element | null): HTMLElement[] {
  // Safari does not focus a button that is clicked, but the nearest focusable element around it.
  const opener = focused?.contains(trigger) ? trigger : focused
  if (opener === document.body) return []

  return [opener, trigger, ...ancestorsOf(opener), ...(layerAround(opener)?.openers ?? [])].filter(
    (element): element is HTMLElement => element instanceof HTMLElement,
  )
}

/** Gives focus to the first opener that takes it, unless it has already gone somewhere else. */
export function returnFocus(openers: HTMLElement[]): void {
  const isLost = (): boolean => document.activeElement === document.body

  for (const opener of openers) {
    if (isLost()) opener.focus({ preventScroll: true })
    if (!isLost()) return
    if (opener.hasAttribute('tabindex')) continue

    // A plain element can hold focus for a moment, so that Tab goes on from there.
    const restore = (): void => opener.removeAttribute('tabindex')
    opener.tabIndex = -1
    opener.focus({ preventScroll: true, focusVisible: false } as FocusOptions)
    if (isLost()) restore()
    else opener.addEventListener('blur', restore, { once: true })
  }
}
