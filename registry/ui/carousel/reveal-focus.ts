import type { CarouselApi } from './types'

function isWithin(inner: DOMRect, outer: DOMRect): boolean {
  return (
    inner.left > outer.left - 1 &&
    inner.right < outer.right + 1 &&
    inner.top > outer.top - 1 &&
    inner.bottom < outer.bottom + 1
  )
}

function reveal(embla: CarouselApi, element: Element): void {
  const index = embla.slideNodes().findIndex((slide) => slide.contains(element))
  // A slide that moved under a pressed mouse button would lose the click.
  if (index < 0 || !element.matches(':focus-visible')) return

  // The browser scrolls the viewport to what has focus, and Embla does not know of it.
  const viewport = embla.rootNode()
  viewport.scrollTo({ left: 0, top: 0, behavior: 'instant' })
  if (isWithin(element.getBoundingClientRect(), viewport.getBoundingClientRect())) return

  const position = embla.internalEngine().slideRegistry.findIndex((group) => group.includes(index))
  if (position >= 0) embla.scrollTo(position, true)
}

/**
 * Keeps what has focus in view, until the returned function is called. Embla does so only
 * within 10 ms of the Tab key, which misses a busy page and focus that a script moves.
 */
export function revealFocus(embla: CarouselApi): () => void {
  const viewport = embla.rootNode()
  // An element that had focus when the window lost it gets it again, though nobody moved it.
  let leftWithWindow: EventTarget | null = null

  function onFocusOut({ target }: FocusEvent): void {
    leftWithWindow = document.hasFocus() ? null : target
  }

  function onFocusIn({ target }: FocusEvent): void {
    const { options } = embla.internalEngine()
    const isTakenOver = 'watchFocus' in options && options.watchFocus !== true
    if (!isTakenOver && target instanceof Element && target !== leftWithWindow)
      reveal(embla, target)
  }

  viewport.addEventListener('focusout', onFocusOut)
  viewport.addEventListener('focusin', onFocusIn)
  return () => {
    viewport.removeEventListener('focusout', onFocusOut)
    viewport.removeEventListener('focusin', onFocusIn)
  }
}
