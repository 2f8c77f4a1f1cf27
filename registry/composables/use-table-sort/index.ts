import { computed, toValue } from 'vue'
import type { ComputedRef, MaybeRefOrGetter, WritableComputedRef } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'
import { createValueComparator, type SortDirection } from './compare-values'

export * from './compare-values'

export interface TableSort<Key extends string = string> {
  key: Key
  direction: SortDirection
}

/** A row's properties, and the names of any accessors. */
type SortKey<Row, Extra extends string> = (keyof Row & string) | NoInfer<Extra>

export interface TableSortOptions<Row, Extra extends string = never> {
  /** The owner's sort. While it is `undefined`, the composable keeps its own. */
  value?: MaybeRefOrGetter<TableSort<SortKey<Row, Extra>> | null | undefined>
  /** The sort to start with. */
  defaultValue?: TableSort<SortKey<Row, Extra>> | null
  /** Called with each new sort. */
  onChange?: (sort: TableSort<SortKey<Row, Extra>> | null) => void
  /** The value to sort by, for a column that is not simply a property of the row. */
  accessors?: Record<Extra, (row: Row) => unknown>
  /** The language whose alphabet orders text: the runtime's unless set. */
  locale?: MaybeRefOrGetter<string | undefined>
}

export interface UseTableSort<Row, Key extends string> {
  sort: WritableComputedRef<TableSort<Key> | null>
  /** A sorted copy. Rows that tie keep their order. */
  sortedRows: ComputedRef<readonly Row[]>
  /** A column's state, in the words of `aria-sort`. */
  directionOf: (key: Key) => SortDirection | 'none'
  /** Steps a column through ascending, descending and unsorted. */
  toggleSort: (key: Key) => void
}

/** What a press on a column's heading leads to: ascending, then descending, then unsorted. */
export function nextTableSort<Key extends string>(
  sort: TableSort<Key> | null,
  key: Key,
): TableSort<Key> | null {
  if (sort?.key !== key) return { key, direction: 'ascending' }
  return sort.direction === 'ascending' ? { key, direction: 'descending' } : null
}

/** Sorts rows by one column at a time. */
export function useTableSort<Row extends object, Extra extends string = never>(
  source: MaybeRefOrGetter<readonly Row[] | null>,
  options: TableSortOptions<NoInfer<Row>, Extra> = {},
): UseTableSort<Row, SortKey<Row, Extra>> {
  type Key = SortKey<Row, Extra>

  const rows = (): readonly Row[] => toValue(source) ?? []
  const sort = useControllableState<TableSort<Key> | null>({
    value: options.value,
    defaultValue: options.defaultValue ?? null,
    onChange: options.onChange,
  })

  const sortedRows = computed(() => {
    if (!sort.value) return toValue(rows)
    const { key, direction } = sort.value
    const accessors: Partial<Record<string, (row: Row) => unknown>> = options.accessors ?? {}
    const cellOf = accessors[key] ?? ((row: Row): unknown => Reflect.get(row, key))
    const compare = createValueComparator(toValue(options.locale))

    return toValue(rows)
      .map((row) => ({ row, value: cellOf(row) }))
      .sort((a, b) => compare(a.value, b.value, direction))
      .map(({ row }) => row)
  })

  const directionOf = (key: Key): SortDirection | 'none' =>
    sort.value?.key === key ? sort.value.direction : 'none'

  function toggleSort(key: Key): void {
    sort.value = nextTableSort(sort.value, key)
  }

  return { sort, sortedRows, directionOf, toggleSort }
}
