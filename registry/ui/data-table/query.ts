import { computed, type ComputedRef } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'
import { nextTableSort } from '@/composables/use-table-sort'
import type { DataTableQuery } from './types'

export interface QueryState {
  query: ComputedRef<DataTableQuery>
  isFiltered: ComputedRef<boolean>
  /** Makes one change. Any but a page's goes back to the first page in the same step. */
  change: (changes: Partial<DataTableQuery>) => void
  /** Steps a column through ascending, descending and unsorted. */
  toggleSort: (key: string) => void
}

const noFilters = {}

export function useDataTableQuery(
  props: { query?: Partial<DataTableQuery>; defaultQuery?: Partial<DataTableQuery> },
  onChange: (query: DataTableQuery) => void,
): QueryState {
  const given = useControllableState<Partial<DataTableQuery>>({
    value: () => props.query,
    defaultValue: () => props.defaultQuery ?? {},
  })

  const query = computed((): DataTableQuery => {
    const { search = '', filters = noFilters, sort = null, page = 1, pageSize } = given.value
    // A query often comes from the address bar, where a number can be anything.
    const whole = (value?: number | null): number => Math.max(Math.floor(value || 0) || 0, 0)
    return { search, filters, sort, page: whole(page) || 1, pageSize: whole(pageSize) || null }
  })

  const isFiltered = computed(
    () =>
      query.value.search.trim() !== '' ||
      Object.values(query.value.filters).some((values) => values.length > 0),
  )

  function change(changes: Partial<DataTableQuery>): void {
    const next = { ...query.value, page: 1, ...changes }
    given.value = next
    onChange(next)
  }

  const toggleSort = (key: string): void => change({ sort: nextTableSort(query.value.sort, key) })

  return { query, isFiltered, change, toggleSort }
}
