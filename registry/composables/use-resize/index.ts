import { toValue, watchPostEffect, type MaybeRefOrGetter } from 'vue'

type MaybeElement = Element | null | undefined

/** Calls back once the target is laid out, and whenever its size changes. */
export function useResize(
  target: MaybeRefOrGetter<MaybeElement | readonly MaybeElement[]>,
  callback: (entries: ResizeObserverEntry[]) => void,
): void {
  watchPostEffect((onCleanup) => {
    if (typeof ResizeObserver === 'undefined') return
    const observer = new ResizeObserver((entries) => {
      // `<KeepAlive>` takes a page out of the document, where everything measures zero.
      if (entries.some((entry) => entry.target.isConnected)) callback(entries)
    })
    for (const element of [toValue(target)].flat()) if (element) observer.observe(element)
    onCleanup(() => observer.disconnect())
  })
}
