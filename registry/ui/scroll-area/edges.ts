import { shallowReactive, shallowRef, watch, type Ref } from 'vue'
import { useResize } from '@/composables/use-resize'

/** Which edges have more content beyond them. */
type ScrollEdges = Record<'top' | 'bottom' | 'left' | 'right', boolean>

export function useScrollEdges(target: Readonly<Ref<HTMLElement | null>>): Readonly<ScrollEdges> {
  const edges = shallowReactive({ top: false, bottom: false, left: false, right: false })
  const measured = shallowRef<Element[]>([])

  function read(): void {
    const area = target.value
    if (!area?.isConnected) return

    const spareWidth = area.scrollWidth - area.clientWidth
    // In right-to-left text `scrollLeft` runs from zero downwards.
    const isRtl = spareWidth > 0 && getComputedStyle(area).direction === 'rtl'
    const left = area.scrollLeft + (isRtl ? spareWidth : 0)
    // A pixel of slack, since a zoomed page stops between whole pixels.
    edges.top = area.scrollTop > 1
    edges.bottom = area.scrollHeight - area.clientHeight - area.scrollTop > 1
    edges.left = left > 1
    edges.right = spareWidth - left > 1
  }

  useResize(measured, read)

  watch(
    target,
    (area, _, onCleanup) => {
      if (!area) return
      const watchSizes = (): void => {
        measured.value = [area, ...Array.from(area.children)]
        read()
      }
      const children = new MutationObserver(watchSizes)

      watchSizes()
      children.observe(area, { childList: true })
      area.addEventListener('scroll', read, { passive: true })
      onCleanup(() => {
        children.disconnect()
        area.removeEventListener('scroll', read)
      })
    },
    { flush: 'post' },
  )

  return edges
}
