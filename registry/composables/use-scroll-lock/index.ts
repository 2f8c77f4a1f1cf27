import { toValue, watch, type MaybeRefOrGetter } from 'vue'
import { useOnPage } from '@/composables/use-on-page'
import { toElement, type ElementTarget } from '@/lib/to-element'

// Rules, not inline styles: other libraries save and restore those, and could bring a lock back.
const rules = `
  [data-scroll-locked] { overflow: hidden !important; overscroll-behavior: none !important }
  [data-scroll-gutter] { scrollbar-gutter: stable !important }
`
let sheet: CSSStyleSheet | undefined

const locks = new WeakMap<Element, { holders: number; release: () => void }>()

/** The simulated DOMs of unit tests may have no list to add to. */
function addRules({ adoptedStyleSheets }: Document | ShadowRoot): void {
  if (!adoptedStyleSheets || (sheet && adoptedStyleSheets.includes(sheet))) return
  sheet ??= new CSSStyleSheet()
  sheet.replaceSync(rules)
  adoptedStyleSheets.push(sheet)
}

function freeze(element: HTMLElement): () => void {
  addRules(element.getRootNode() as Document | ShadowRoot)

  const isPage = element === document.documentElement
  const style = getComputedStyle(element)
  const borders = parseFloat(style.borderLeftWidth) + parseFloat(style.borderRightWidth)
  const outerWidth = isPage ? innerWidth : element.offsetWidth - borders
  // The window takes its overflow from <body>, unless <html> has one of its own.
  const scroller = isPage && style.overflow === 'visible' ? document.body : element

  // Keeping the scrollbar's space, rather than padding for it, holds fixed elements still too.
  element.toggleAttribute('data-scroll-gutter', outerWidth - element.clientWidth > 1)
  scroller.toggleAttribute('data-scroll-locked', true)

  return () => {
    element.removeAttribute('data-scroll-gutter')
    scroller.removeAttribute('data-scroll-locked')
  }
}

/** Stops the page, or `target`, from scrolling while `locked` is true. Nothing shifts sideways. */
export function useScrollLock(
  locked: MaybeRefOrGetter<boolean> = true,
  target: ElementTarget = () => globalThis.document?.documentElement,
): void {
  const isOnPage = useOnPage()

  watch(
    () => isOnPage.value && toValue(locked) && toElement(target),
    (element, _previous, onCleanup) => {
      if (!element) return
      const lock = locks.get(element) ?? { holders: 0, release: freeze(element) }
      locks.set(element, lock)
      lock.holders++

      onCleanup(() => {
        if (--lock.holders > 0) return
        lock.release()
        locks.delete(element)
      })
    },
    { flush: 'post', immediate: true },
  )
}
