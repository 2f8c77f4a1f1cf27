import type { Range, Virtualizer } from '@tanstack/vue-virtual'
import { computed, onMounted, shallowRef, watch } from 'vue'
import type { ComputedRef, Ref } from 'vue'
import type { OptionValue } from '@/components/vibe/control-value'
import type { ListOption } from './declared'
import type { OptionList } from './state'

/** Up to this many options are all rendered, which lets the list be as wide as its longest. */
const virtualAbove = 50
const rowHeight = 32
const listHeight = 288

/** The virtualiser, which only a long list fetches. It is `null` if that has failed. */
export const virtual = shallowRef<typeof import('@tanstack/vue-virtual') | null>()

/** Where nothing is laid out, as in a unit test, no row is in view for it to render. */
const isLong = (count: number): boolean =>
  count > virtualAbove && virtual.value !== null && document.documentElement.clientWidth > 0

export async function fetchVirtualizer(count: number): Promise<void> {
  if (isLong(count)) virtual.value ??= await import('@tanstack/vue-virtual').catch(() => null)
}

export interface OptionRow<Value extends OptionValue> {
  index: number
  option: ListOption<Value>
  /** The group's name, on the first row of the group. */
  heading?: string
  /** Its distance from the top in pixels, where only some rows are rendered. */
  top?: number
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
  const isVirtual = computed(() => isLong(options.value.length))
  const initialOffset = Math.max((activeIndex.value + 0.5) * rowHeight - listHeight / 2, 0)
  const getScrollElement = (): HTMLElement | null => scroller.value
  const estimateSize = (): number => rowHeight

  const virtualizer = virtual.value?.useVirtualizer(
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
          const indexes = virtual.value?.defaultRangeExtractor(range) ?? []
          return active < 0 || indexes.includes(active)
            ? indexes
            : [...indexes, active].sort((a, b) => a - b)
        },
      }
    }),
  )

  const inUse = (): Virtualizer<HTMLElement, Element> | undefined =>
    isVirtual.value ? virtualizer?.value : undefined

  function rowAt(index: number, top?: number): OptionRow<Value>[] {
    const option = options.value[index]
    const heading = option?.group === options.value[index - 1]?.group ? undefined : option?.group
    return option ? [{ index, option, heading, top }] : []
  }

  /** Not `scrollIntoView`, which would also scroll the page to a list that is not yet placed. */
  function reveal(align: 'auto' | 'center'): void {
    const index = Math.max(activeIndex.value, 0)
    inUse()?.scrollToIndex(index, { align })

    const list = scroller.value
    const row = list?.querySelector<HTMLElement>(`[data-index="${index}"]`)
    if (inUse() || !list || !row) return
    const least = row.offsetTop + row.offsetHeight + 4 - list.clientHeight
    const most = row.offsetTop - 4
    list.scrollTop =
      align === 'center' ? (least + most) / 2 : Math.min(Math.max(list.scrollTop, least), most)
  }

  onMounted(() => activeIndex.value > 0 && reveal('center'))
  watch([activeIndex, () => options.value.length], () => !isPointing.value && reveal('auto'), {
    flush: 'post',
  })

  function rows(): OptionRow<Value>[] {
    const inView = inUse()?.getVirtualItems()
    if (inView) return inView.flatMap(({ index, start }) => rowAt(index, start))
    // A long list shows what is near the highlight: a little until the virtualiser comes, else more.
    const reach = isVirtual.value ? virtualAbove / 2 : 250
    const isNear = (index: number): boolean => Math.abs(index - activeIndex.value) < reach
    return options.value.flatMap((_, index) => (isNear(index) ? rowAt(index) : []))
  }

  return {
    rows: computed(rows),
    height: computed(() => inUse() && `${inUse()?.getTotalSize()}px`),
    measure: (element) => inUse()?.measureElement(element as HTMLElement | null),
  }
}
