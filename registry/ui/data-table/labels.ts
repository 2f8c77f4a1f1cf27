import { useLabels, type LabelGetter } from '@/lib/labels'
import type { DataTableLabelProps } from './types'

const english = {
  search: 'Search',
  columns: 'Columns',
  clear: 'Clear filters',
  selectAll: 'Select all rows',
  selectRow: 'Select {row}',
  selected: '{count} selected',
  count: 'Rows: {count}',
  range: '{from}–{to} of {count}',
  pageSize: 'Rows per page',
  pages: 'Pages of {table}',
  ascending: 'Sorted by {column}, ascending',
  descending: 'Sorted by {column}, descending',
  unsorted: 'Not sorted',
  loading: 'Loading',
  empty: 'Nothing here yet',
  noResults: 'No results',
  error: 'The rows could not be loaded',
  retry: 'Try again',
  missing: 'No value',
  yes: 'Yes',
  no: 'No',
}

export type DataTableWord = LabelGetter<keyof typeof english>

export function useDataTableLabels(props: DataTableLabelProps): DataTableWord {
  return useLabels('data-table', english, props)
}
