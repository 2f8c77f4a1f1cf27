import {
  defaultRangeExtractor,
  observeElementRect,
  useVirtualizer,
  type Range,
} from '@tanstack/vue-virtual'
import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'

interface RowWindow<Row> {
  /** The rows to render, each with the height of those left out above it. */
  slots: ComputedRef<{ row: Row; index: number; spaceAbove: number }[]>
  spaceBelow: ComputedRef<number>
  /** The row that holds focus. It stays rendered, or scrolling away would drop that focus. */
  focusedIndex: Ref<number | undefined>
}

/** A table with no height is hidden, kept alive or in a simulated DOM, and keeps its rows. */
const observeShownRect: typeof observeElementRect<HTMLElement> = (virtualizer, report) =>
  observeElementRect(virtualizer, (rect) => rect.height > 0 && report(rect))

/** Picks the rows in view. Without a `rowHeight`, that is all of them. */
export function useRowWindow<Row>(props: {
  readonly rows: readonly Row[]
  readonly rowHeight?: number
  readonly scrollElement?: HTMLElement | null
}): RowWindow<Row> {
  const focusedIndex = shallowRef<number>()

  const virtualizer = useVirtualizer(
    computed(() => {
      const { rowHeight = 0, scrollElement = null } = props
      const focused = focusedIndex.value
      return {
        enabled: rowHeight > 0,
        count: props.rows.length,
        getScrollElement: () => scrollElement,
        estimateSize: () => rowHeight,
        overscan: 6,
        // What the server renders, having nothing to measure.
        initialRect: { width: 0, height: 400 },
        observeElementRect: observeShownRect,
        rangeExtractor(range: Range): number[] {
          const indexes = defaultRangeExtractor(range)
          if (focused === undefined) return indexes
          // Its neighbours too, so that Tab has somewhere to go.
          const kept = [focused - 1, focused, focused + 1].filter(
            (index) => index >= 0 && index < range.count,
          )
          return [...new Set([...indexes, ...kept])].sort((a, b) => a - b)
        },
      }
    }),
  )
  watch(
    () => props.rowHeight,
    () => virtualizer.value.measure(),
  )

  const slots = computed(() => {
    const { rows, rowHeight } = props
    if (!rowHeight) return rows.map((row, index) => ({ row, index, spaceAbove: 0 }))

    return virtualizer.value.getVirtualItems().flatMap(({ index, start }, at, items) => {
      const row = rows[index]
      return row === undefined
        ? []
        : [{ row, index, spaceAbove: start - (items[at - 1]?.end ?? 0) }]
    })
  })

  const spaceBelow = computed(
    () =>
      (props.rows.length - 1 - (slots.value.slice(-1)[0]?.index ?? -1)) * (props.rowHeight ?? 0),
  )

  return { slots, spaceBelow, focusedIndex }
}
