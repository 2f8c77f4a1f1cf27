import { computed, toValue } from 'vue'
import type { ComputedRef, MaybeRefOrGetter, WritableComputedRef } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'

export interface PaginationOptions {
  /** How many things there are in all. */
  total: MaybeRefOrGetter<number>
  /** How many go on a page; 10 unless set. */
  pageSize?: MaybeRefOrGetter<number | undefined>
  /** The owner's page, counted from 1. While it is `undefined`, the state keeps its own. */
  page?: MaybeRefOrGetter<number | undefined>
  /** Where it starts when nobody owns it. */
  defaultPage?: MaybeRefOrGetter<number | undefined>
  /** How many pages to list on each side of the current one; 1 unless set. */
  siblings?: MaybeRefOrGetter<number | undefined>
  /** Called with each new page that is written. */
  onChange?: (page: number) => void
}

/** A page's number, or a run of pages that is left out before or after the current one. */
export type PaginationEntry = number | 'gap-before' | 'gap-after'

export interface Pagination {
  /** The current page, always between 1 and `pageCount`. */
  page: WritableComputedRef<number>
  pageCount: ComputedRef<number>
  /** What to show as buttons. Its length does not change with the page. */
  entries: ComputedRef<PaginationEntry[]>
  /** The page's bounds, for `slice(start, end)`. */
  start: ComputedRef<number>
  end: ComputedRef<number>
  hasPrevious: ComputedRef<boolean>
  hasNext: ComputedRef<boolean>
  previous: () => void
  next: () => void
}

/** A whole number in range, even for the `NaN` that a mistyped address gives. */
function clamp(value: number, least: number, most = Infinity): number {
  return Math.min(Math.max(Math.trunc(value) || least, least), most)
}

function span(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, index) => from + index)
}

function entriesFor(page: number, count: number, siblings: number): PaginationEntry[] {
  const width = 2 * siblings + 1
  if (count <= width + 4) return span(1, count)

  // A gap never stands for one page alone: that page's number takes no more room.
  const from = clamp(page - siblings, 3, count - width - 1)
  const to = from + width - 1
  const before = from === 3 ? 2 : 'gap-before'
  const after = to === count - 2 ? count - 1 : 'gap-after'
  return [1, before, ...span(from, to), after, count]
}

/** The state and arithmetic of a paged list. */
export function usePagination(options: PaginationOptions): Pagination {
  const total = computed(() => clamp(toValue(options.total), 0))
  const size = computed(() => clamp(toValue(options.pageSize) ?? 10, 1))
  const pageCount = computed(() => clamp(Math.ceil(total.value / size.value), 1))

  const wanted = useControllableState({
    value: options.page,
    defaultValue: () => toValue(options.defaultPage) ?? 1,
    onChange: options.onChange,
  })

  // Clamped on reading, so that a page from the address survives until the total has loaded.
  const page = computed({
    get: () => clamp(wanted.value, 1, pageCount.value),
    set: (value) => (wanted.value = clamp(value, 1, pageCount.value)),
  })
  const start = computed(() => (page.value - 1) * size.value)

  return {
    page,
    pageCount,
    entries: computed(() =>
      entriesFor(page.value, pageCount.value, clamp(toValue(options.siblings) ?? 1, 0)),
    ),
    start,
    end: computed(() => Math.min(start.value + size.value, total.value)),
    hasPrevious: computed(() => page.value > 1),
    hasNext: computed(() => page.value < pageCount.value),
    previous: () => page.value--,
    next: () => page.value++,
  }
}
