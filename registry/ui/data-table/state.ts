import { computed, watch, type ComputedRef, type WritableComputedRef } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'
import { useTableSelection } from '@/composables/use-table-selection'
import type { RowKey, UseTableSelection } from '@/composables/use-table-selection'
import { useLocale } from '@/lib/locale'
import { resolveColumns, type ResolvedColumn } from './columns'
import type { DataTableWord } from './labels'
import { useMatchingRows } from './matching-rows'
import { useDataTableQuery, type QueryState } from './query'
import type { DataTableQuery, VibeDataTableProps } from './types'

interface Listeners {
  onQuery: (query: DataTableQuery) => void
  onSelected: (keys: RowKey[]) => void
  onHiddenColumns: (keys: string[]) => void
}

interface DataTableState<Row> extends QueryState {
  activeLocale: ComputedRef<string>
  allColumns: ComputedRef<ResolvedColumn<Row>[]>
  shownColumns: ComputedRef<ResolvedColumn<Row>[]>
  hiddenKeys: WritableComputedRef<string[]>
  /** How many rows match, on all pages. */
  count: ComputedRef<number>
  page: ComputedRef<number>
  /** How many rows are on earlier pages. */
  offset: ComputedRef<number>
  pageRows: ComputedRef<readonly Row[]>
  selection: UseTableSelection<Row, RowKey>
  keyOf: (row: Row) => RowKey
  isSelectable: (row: Row) => boolean
}

/** From the props to what the table shows: columns, matching rows, the page and the selection. */
export function useDataTableState<Row extends object>(
  props: VibeDataTableProps<Row>,
  word: DataTableWord,
  listeners: Listeners,
): DataTableState<Row> {
  const queryState = useDataTableQuery(props, listeners.onQuery)
  const { query, change } = queryState
  const activeLocale = useLocale(() => props.locale)

  const hiddenKeys = useControllableState({
    value: () => (props.hiddenColumns === null ? [] : props.hiddenColumns),
    defaultValue: () => props.defaultHiddenColumns ?? [],
    onChange: listeners.onHiddenColumns,
  })
  const allColumns = computed(() =>
    resolveColumns<Row>(props.columns ?? [], activeLocale.value, word),
  )
  const shownColumns = computed(() =>
    allColumns.value.filter(({ key }) => !hiddenKeys.value.includes(key)),
  )

  const rows = computed(() => props.rows ?? [])
  const matching = useMatchingRows(() => rows.value, allColumns, query, activeLocale)
  const count = computed(() =>
    props.manual ? (props.total ?? rows.value.length) : matching.value.length,
  )
  const page = computed(() => {
    const { page, pageSize } = query.value
    return pageSize ? Math.min(page, Math.ceil(count.value / pageSize) || 1) : 1
  })
  const offset = computed(() => (page.value - 1) * (query.value.pageSize ?? 0))
  const pageRows = computed(() => {
    const { pageSize } = query.value
    if (props.manual) return rows.value
    return pageSize ? matching.value.slice(offset.value, offset.value + pageSize) : matching.value
  })

  // Deleting rows can take the current page away. No rows at all may only mean "not loaded yet".
  watch(
    () => count.value > 0 && !props.loading && page.value < query.value.page,
    (isPastEnd) => isPastEnd && change({ page: page.value }),
    { immediate: true },
  )

  function keyOf(row: Row): RowKey {
    if (typeof props.rowKey === 'function') return props.rowKey(row)
    const key: unknown = row[props.rowKey]
    return typeof key === 'number' ? key : String(key)
  }

  const isSelectable = (row: Row): boolean =>
    typeof props.selectable !== 'function' || props.selectable(row)

  const selection = useTableSelection(pageRows, {
    getKey: keyOf,
    isSelectable,
    value: () => props.selected,
    defaultValue: () => props.defaultSelected,
    onChange: listeners.onSelected,
  })

  return {
    ...queryState,
    activeLocale,
    allColumns,
    shownColumns,
    hiddenKeys,
    count,
    page,
    offset,
    pageRows,
    selection,
    keyOf,
    isSelectable,
  }
}
