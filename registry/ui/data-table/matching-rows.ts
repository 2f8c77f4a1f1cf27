import { getFilteredRowModel, getSortedRowModel, useVueTable } from '@tanstack/vue-table'
import type { ColumnDef } from '@tanstack/vue-table'
import { computed, type ComputedRef, type Ref } from 'vue'
import { createValueComparator, isMissingValue, valueToText } from '@/composables/use-table-sort'
import { foldText } from '@/lib/fold-text'
import type { ResolvedColumn } from './columns'
import { getLeanRowModel } from './lean-rows'
import type { DataTableQuery } from './types'

interface Entry<Row> {
  row: Row
  values: unknown[]
}

/** Never shown. It filters by a row's whole text, so that words can match across cells. */
const searchColumn = 'search'

function definitionsOf<Row>(
  columns: ResolvedColumn<Row>[],
  locale: string,
): ColumnDef<Entry<Row>>[] {
  const compare = createValueComparator(locale)
  const texts = new WeakMap<Entry<Row>, string>()
  const searched = columns.filter(({ isSearchable }) => isSearchable)

  return [
    ...columns.map((_, index): ColumnDef<Entry<Row>> => ({
      id: String(index),
      accessorFn: ({ values }) => (isMissingValue(values[index]) ? undefined : values[index]),
      sortUndefined: 'last',
      sortingFn: (a, b) => compare(a.original.values[index], b.original.values[index]),
      filterFn: ({ original }, _id, kept: string[]) =>
        [original.values[index]].flat().some((value) => kept.includes(valueToText(value))),
    })),
    {
      id: searchColumn,
      filterFn({ original }, _id, words: string[]) {
        const text =
          texts.get(original) ??
          foldText(searched.map((column) => column.textIn(original.row)).join('\n'))
        texts.set(original, text)
        return words.every((word) => text.includes(word))
      },
    },
  ]
}

const spaces = /\s+/

/** The rows that pass the query's search and filters, in its order. */
export function useMatchingRows<Row>(
  rows: () => readonly Row[],
  columns: Readonly<Ref<ResolvedColumn<Row>[]>>,
  query: Readonly<Ref<DataTableQuery>>,
  locale: Readonly<Ref<string>>,
): ComputedRef<readonly Row[]> {
  // TanStack Table starts again only for a new array. Reading every value here makes one whenever
  // a reactive row is added or edited in place.
  const entries = computed(() =>
    rows().map((row) => ({ row, values: columns.value.map(({ valueIn }) => valueIn(row)) })),
  )
  const definitions = computed(() => definitionsOf(columns.value, locale.value))

  // Each part of the query on its own, so that turning a page does not filter and sort again.
  const search = computed(() => query.value.search)
  const filters = computed(() => query.value.filters)
  const sort = computed(() => query.value.sort)
  const indexOf = (key?: string): number => columns.value.findIndex((column) => column.key === key)

  const columnFilters = computed(() =>
    [
      ...Object.entries(filters.value).map(([key, value]) => ({ id: String(indexOf(key)), value })),
      { id: searchColumn, value: foldText(search.value).split(spaces).filter(Boolean) },
    ].filter(({ id, value }) => id !== '-1' && value.length > 0),
  )
  const sorting = computed(() => {
    const index = indexOf(sort.value?.key)
    return index < 0 ? [] : [{ id: String(index), desc: sort.value?.direction === 'descending' }]
  })

  const table = useVueTable<Entry<Row>>({
    get data() {
      return entries.value
    },
    get columns() {
      return definitions.value
    },
    state: {
      get columnFilters() {
        return columnFilters.value
      },
      get sorting() {
        return sorting.value
      },
    },
    autoResetAll: false,
    // It would ask a lean row for its cells. The search column does its job.
    enableGlobalFilter: false,
    getCoreRowModel: getLeanRowModel,
    getFilteredRowModel: getFilteredRowModel(),
    getSortedRowModel: getSortedRowModel(),
  })

  return computed(() => {
    // Nothing is indexed until there is a search, a filter or a sort.
    if (columnFilters.value.length + sorting.value.length === 0) return rows()
    return table.getSortedRowModel().rows.map(({ original }) => original.row)
  })
}
