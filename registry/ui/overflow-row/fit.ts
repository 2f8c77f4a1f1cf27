import { computed, nextTick, onBeforeUnmount, shallowRef, watch } from 'vue'
import type { ComputedRef, Ref } from 'vue'
import { useResize } from '@/composables/use-resize'

interface RowFit<Item> {
  /** The leading items, as many as the measuring copy needs to fill the row. */
  sample: ComputedRef<Item[]>
  /** The number for the measuring copy's indicator. */
  trialCount: Ref<number>
  /** How many items fit. Unknown on the server, and until the row has been laid out. */
  fitCount: Ref<number | undefined>
}

/** Fractional, and unlike a bounding box not scaled by the animation of a dialog around it. */
function widthOf(element: Element | null): number {
  return element ? parseFloat(getComputedStyle(element).width) || 0 : 0
}

function innerWidthOf(element: Element): number {
  const { paddingLeft, paddingRight } = getComputedStyle(element)
  return element.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight)
}

/** Works out what fits in `row` from `copy`, which holds the sample and then the indicator. */
export function useRowFit<Item>(
  props: { readonly items: readonly Item[] | null; readonly gap: number },
  row: Readonly<Ref<HTMLElement | null>>,
  copy: Readonly<Ref<HTMLElement | null>>,
): RowFit<Item> {
  const sampleSize = shallowRef(16)
  const sample = computed(() => props.items?.slice(0, sampleSize.value) ?? [])
  const trialCount = shallowRef(1)
  const fitCount = shallowRef<number>()
  let latestRun = 0

  async function measure(): Promise<void> {
    const run = ++latestRun
    if (!row.value?.clientWidth || !copy.value) return

    const { gap } = props
    const items = props.items ?? []
    const room = innerWidthOf(row.value)
    const cells = Array.from(copy.value.children)
    const indicator = cells.pop() ?? null
    let edge = -gap
    const ends = cells.map((cell) => (edge += gap + widthOf(cell)))

    let count = ends.filter((end) => end <= room).length
    if (count === cells.length && count < items.length) {
      sampleSize.value *= 2
      return
    }

    // The indicator's width depends on its number, so each candidate is rendered in turn.
    for (; count > 0 && count < items.length; count--) {
      trialCount.value = items.length - count
      await nextTick()
      if (run !== latestRun) return
      if ((ends[count - 1] ?? 0) + gap + widthOf(indicator) <= room) break
    }
    fitCount.value = count
  }

  watch([sample, copy, () => props.items?.length, () => props.gap], measure, { flush: 'post' })

  let frame = 0
  useResize(
    () => [row.value, copy.value],
    () => {
      // Resizing an observed element from inside the callback raises a "loop" error on the window.
      cancelAnimationFrame(frame)
      frame = requestAnimationFrame(measure)
    },
  )
  onBeforeUnmount(() => cancelAnimationFrame(frame))

  return { sample, trialCount, fitCount }
}
