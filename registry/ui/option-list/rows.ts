import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/vue-virtual'
import { computed, onMounted, watch } from 'vue'
import type { ComputedRef, Ref, StyleValue } from 'vue'
import type { OptionValue } from '@/components/vibe/field'
import type { ListOption } from './declared'
import type { OptionList } from './state'

/** Up to this many options are all rendered, which lets the list be as wide as its longest. */
const virtualAbove = 50
const rowHeight = 32
const listHeight = 288

export interface OptionRow<Value extends OptionValue> {
  index: number
  option: ListOption<Value>
  /** The group's name, on the first row of the group. */
  heading?: string
  style?: StyleValue
}

interface OptionRows<Value extends OptionValue> {
  rows: ComputedRef<OptionRow<Value>[]>
  /** The height of all rows together, where only some are rendered. */
  height: ComputedRef<string | undefined>
  measure: (element: unknown) => void
}

/** The rows to render. The highlighted one is always among them, and is scrolled into view. */
export function useOptionRows<Value extends OptionValue>(
  { options, activeIndex, isPointing }: OptionList<Value>,
  scroller: Readonly<Ref<HTMLElement | null>>,
): OptionRows<Value> {
  const isVirtual = computed(() => options.value.length > virtualAbove)
  const initialOffset = Math.max((activeIndex.value + 0.5) * rowHeight - listHeight / 2, 0)
  const getScrollElement = (): HTMLElement | null => scroller.value
  const estimateSize = (): number => rowHeight

  const virtualizer = useVirtualizer(
    computed(() => {
      const active = activeIndex.value
      return {
        enabled: isVirtual.value,
        count: options.value.length,
        getScrollElement,
        estimateSize,
        initialOffset,
        initialRect: { width: 0, height: listHeight },
        overscan: 4,
        paddingStart: 4,
        paddingEnd: 4,
        scrollPaddingStart: 4,
        scrollPaddingEnd: 4,
        rangeExtractor(range: Range): number[] {
          const indexes = defaultRangeExtractor(range)
          return active < 0 || indexes.includes(active)
            ? indexes
            : [...indexes, active].sort((a, b) => a - b)
        },
      }
    }),
  )

  function rowAt(index: number, style?: StyleValue): OptionRow<Value>[] {
    const option = options.value[index]
    const heading = option?.group === options.value[index - 1]?.group ? undefined : option?.group
    return option ? [{ index, option, heading, style }] : []
  }

  /** Not `scrollIntoView`, which would also scroll the page to a list that is not yet placed. */
  function reveal(align: 'auto' | 'center'): void {
    const index = Math.max(activeIndex.value, 0)
    if (isVirtual.value) {
      virtualizer.value.scrollToIndex(index, { align })
      return
    }

    const list = scroller.value
    const row = list?.querySelector<HTMLElement>(`[data-index="${index}"]`)
    if (!list || !row) return
    const least = row.offsetTop + row.offsetHeight + 4 - list.clientHeight
    const most = row.offsetTop - 4
    list.scrollTop =
      align === 'center' ? (least + most) / 2 : Math.min(Math.max(list.scrollTop, least), most)
  }

  onMounted(() => activeIndex.value > 0 && reveal('center'))
  watch([activeIndex, () => options.value.length], () => !isPointing.value && reveal('auto'), {
    flush: 'post',
  })

  return {
    rows: computed(() =>
      isVirtual.value
        ? virtualizer.value
            .getVirtualItems()
            .flatMap(({ index, start }) =>
              rowAt(index, { position: 'absolute', top: `${start}px`, insetInline: 0 }),
            )
        : options.value.flatMap((_, index) => rowAt(index)),
    ),
    height: computed(() => (isVirtual.value ? `${virtualizer.value.getTotalSize()}px` : undefined)),
    measure(element) {
      if (isVirtual.value) virtualizer.value.measureElement(element as HTMLElement | null)
    },
  }
}
