import { createFocusTrap } from 'focus-trap'
import { toValue, watch, type MaybeRefOrGetter } from 'vue'
import { useOnPage } from '@/composables/use-on-page'
import { toElement, type ElementTarget } from '@/lib/to-element'

export interface FocusTrapOptions {
  /** Trap only while this is true. Otherwise it traps for as long as the element exists. */
  enabled?: MaybeRefOrGetter<boolean>
  /** What takes focus first, in place of the first control. */
  initialFocus?: ElementTarget
  /** Put focus back where it was when the trap ends. On unless you turn it off. */
  returnFocus?: boolean
  /** Let clicks outside through. They are blocked unless you turn this on. */
  allowOutsideClick?: boolean
  /** Called for Escape, in the innermost trap only. The trap holds until you end it. */
  onEscape?: (event: KeyboardEvent) => void
}

/** Keeps keyboard focus inside an element. A later trap pauses an earlier one until it ends. */
export function useFocusTrap(target: ElementTarget, options: FocusTrapOptions = {}): void {
  const { enabled = true, returnFocus = true, allowOutsideClick = false } = options
  const isOnPage = useOnPage()

  watch(
    () => isOnPage.value && toValue(enabled) && toElement(target),
    (element, _previous, onCleanup) => {
      if (!element) return

      // With no control inside, the element itself has to hold the focus.
      const needsTabindex = !element.hasAttribute('tabindex')
      if (needsTabindex) element.tabIndex = -1

      const trap = createFocusTrap(element, {
        allowOutsideClick,
        returnFocusOnDeactivate: returnFocus,
        initialFocus: () => toElement(options.initialFocus),
        fallbackFocus: element,
        escapeDeactivates(event) {
          if (!event.isComposing && !event.defaultPrevented) options.onEscape?.(event)
          return false
        },
      }).activate()

      onCleanup(() => {
        trap.deactivate()
        if (needsTabindex) element.removeAttribute('tabindex')
      })
    },
    { flush: 'post', immediate: true },
  )
}
