import { onBeforeUnmount, onMounted, shallowReactive, type Ref } from 'vue'

/** Which edges have more content beyond them. */
type ScrollEdges = Record<'top' | 'bottom' | 'left' | 'right', boolean>

export function useScrollEdges(target: Readonly<Ref<HTMLElement | null>>): Readonly<ScrollEdges> {
  const edges = shallowReactive({ top: false, bottom: false, left: false, right: false })
  let stop: (() => void) | undefined

  onMounted(() => {
    const area = target.value
    if (!area) return

    const read = (): void => {
      const spareWidth = area.scrollWidth - area.clientWidth
      // In right-to-left text `scrollLeft` runs from zero downwards.
      const left = area.scrollLeft + (area.matches(':dir(rtl)') ? spareWidth : 0)
      // A pixel of slack, since a zoomed page stops between whole pixels.
      edges.top = area.scrollTop > 1
      edges.bottom = area.scrollHeight - area.clientHeight - area.scrollTop > 1
      edges.left = left > 1
      edges.right = spareWidth - left > 1
    }

    const sizes = new ResizeObserver(read)
    const watchSizes = (): void => {
      sizes.disconnect()
      for (const element of [area, ...Array.from(area.children)]) sizes.observe(element)
      read()
    }
    const children = new MutationObserver(watchSizes)

    watchSizes()
    children.observe(area, { childList: true })
    area.addEventListener('scroll', read, { passive: true })
    stop = () => {
      sizes.disconnect()
      children.disconnect()
      area.removeEventListener('scroll', read)
    }
  })
  onBeforeUnmount(() => stop?.())

  return edges
}
