import { toValue, watchEffect, type MaybeRefOrGetter } from 'vue'
import { useOnPage } from '@/composables/use-on-page'
import { toElement, type ElementTarget } from '@/lib/to-element'

export interface ClickOutsideOptions {
  /** Elements, or selectors, that count as inside: a trigger, or teleported content. */
  ignore?: (ElementTarget | string)[]
  /** Listen only while this is true. */
  enabled?: MaybeRefOrGetter<boolean>
}

/** Calls `handler` for a click or tap that both starts and ends outside `target`. */
export function useClickOutside(
  target: ElementTarget,
  handler: (event: MouseEvent) => void,
  { ignore = [], enabled = true }: ClickOutsideOptions = {},
): void {
  const isOnPage = useOnPage()

  // The path, unlike `contains`, sees into shadow roots and keeps nodes that were just removed.
  function isInside(event: Event): boolean {
    const path = event.composedPath()
    return [target, ...ignore].some((part) =>
      path.some((node) =>
        typeof part === 'string'
          ? node instanceof Element && node.matches(part)
          : node === toElement(part),
      ),
    )
  }

  watchEffect(
    (onCleanup) => {
      const page = isOnPage.value && toValue(enabled) && toElement(target)?.ownerDocument
      if (!page) return

      let startedOutside = false
      function onClick(event: MouseEvent): void {
        // A click made by a key or a screen reader has no press before it.
        if ((startedOutside || event.detail === 0) && !isInside(event)) handler(event)
        startedOutside = false
      }

      // Capturing hears clicks that are stopped, and misses the one that has just opened the target.
      const listening = new AbortController()
      const options = { capture: true, signal: listening.signal }
      page.addEventListener('pointerdown', (event) => (startedOutside = !isInside(event)), options)
      page.addEventListener('click', onClick, options)
      onCleanup(() => listening.abort())
    },
    { flush: 'post' },
  )
}
