import type { HTMLAttributes } from 'vue'
import type { TableAlign, TableSize, TableVariant } from '@/components/vibe/table'
import type { RowKey } from '@/composables/use-table-selection'
import type { TableSort } from '@/composables/use-table-sort'

interface ColumnOptions {
  /** The heading. */
  label: string
  /** Where the content sits. */
  align?: TableAlign
  /** The width in px. */
  width?: number
  /** Whether its heading sorts: yes unless set. */
  sortable?: boolean
  /** Whether the search looks in it: yes unless set. */
  searchable?: boolean
  /** Whether the columns menu lists it: yes unless set. */
  hideable?: boolean
  /** The values that a menu in the toolbar can filter it by. */
  filterOptions?: readonly (string | { value: string; label: string })[]
}

/** Shows a property of the row. */
type PropertyColumn<Row> = {
  [Key in keyof Row & string]: ColumnOptions & {
    key: Key
    value?: undefined
    display?: undefined
    /** The cell's text. It is not called for a missing value. */
    format?(value: NonNullable<Row[Key]>, row: Row): string
  }
}[keyof Row & string]

/** Shows something worked out from the row. */
interface ComputedColumn<Row> extends ColumnOptions {
  key: string
  value(row: Row): unknown
  display?: undefined
  format?(value: unknown, row: Row): string
}

/** Has no value and no visible heading, only a slot: a column of actions. */
interface DisplayColumn extends Pick<ColumnOptions, 'label' | 'align' | 'width'> {
  key: string
  display: true
  value?: undefined
}

export type DataTableColumn<Row> = PropertyColumn<Row> | ComputedColumn<Row> | DisplayColumn

/** Which rows are asked for: all that a server needs to answer. */
export interface DataTableQuery {
  search: string
  /** For each filtered column, the values to keep. */
  filters: Record<string, string[]>
  sort: TableSort | null
  /** Counted from 1. */
  page: number
  /** Rows on a page, or `null` for no pages. */
  pageSize: number | null
}

export interface DataTableLabelProps {
  /** The search box's name: "Search" unless set. */
  searchLabel?: string
  /** The columns menu's button: "Columns" unless set. */
  columnsLabel?: string
  /** The button that ends a search and its filters: "Clear filters" unless set. */
  clearLabel?: string
  /** "Select all rows" unless set. */
  selectAllLabel?: string
  /** A row's checkbox, named by its first cell: "Select {row}" unless set. */
  selectRowLabel?: string
  /** "{count} selected" unless set. */
  selectedLabel?: string
  /** "Rows: {count}" unless set. */
  countLabel?: string
  /** "{from}–{to} of {count}" unless set. */
  rangeLabel?: string
  /** "Rows per page" unless set. */
  pageSizeLabel?: string
  /** The name of the page buttons: "Pages of {table}" unless set. */
  pagesLabel?: string
  /** "Sorted by {column}, ascending" unless set. */
  ascendingLabel?: string
  /** "Sorted by {column}, descending" unless set. */
  descendingLabel?: string
  /** "Not sorted" unless set. */
  unsortedLabel?: string
  /** "Loading" unless set. */
  loadingLabel?: string
  /** Shown when there are no rows: "Nothing here yet" unless set. */
  emptyLabel?: string
  /** Shown when no row matches: "No results" unless set. */
  noResultsLabel?: string
  /** The error's title: "The rows could not be loaded" unless set. */
  errorLabel?: string
  /** "Try again" unless set. */
  retryLabel?: string
  /** What screen readers say for a missing value: "No value" unless set. */
  missingLabel?: string
  /** The text for `true`: "Yes" unless set. */
  yesLabel?: string
  /** The text for `false`: "No" unless set. */
  noLabel?: string
}

export interface VibeDataTableProps<Row extends object> extends DataTableLabelProps {
  /** All the rows, or with `manual` the ones that the server sent. */
  rows: readonly Row[] | null
  /** The columns, in order. */
  columns: readonly DataTableColumn<NoInfer<Row>>[] | null
  /** The property, or a function, that tells one row from another. */
  rowKey: Extract<keyof NoInfer<Row>, string> | ((row: Row) => RowKey)
  /** The table's name for screen readers. */
  label: string
  /** The search, filters, sort and page, for `v-model:query`. */
  query?: Partial<DataTableQuery>
  /** The query at first when `query` is not bound. Give it a `pageSize` to get pages. */
  defaultQuery?: Partial<DataTableQuery>
  /** The keys of the selected rows, for `v-model:selected`. */
  selected?: RowKey[] | null
  /** The keys selected at first when `selected` is not bound. */
  defaultSelected?: RowKey[] | null
  /** The keys of the hidden columns, for `v-model:hidden-columns`. */
  hiddenColumns?: string[] | null
  /** The columns hidden at first when `hiddenColumns` is not bound. */
  defaultHiddenColumns?: string[] | null
  /** Show a search box. */
  searchable?: boolean
  /** How long typing must pause before the search runs, in milliseconds. */
  searchDelay?: number
  /** Show checkboxes. A function decides which rows can be selected. */
  selectable?: boolean | ((row: Row) => boolean)
  /** Show a menu that hides and shows columns. */
  columnMenu?: boolean
  /** The page sizes to offer. */
  pageSizes?: readonly number[] | null
  /** Show `rows` as they are, because a server searches, sorts and pages them. */
  manual?: boolean
  /** With `manual`, how many rows match in all. */
  total?: number
  /** Render only the rows in view, under a pinned header. Set the height with `class`. */
  virtual?: boolean
  /** The height of a virtual row in px, when it is not that of `size`. */
  rowHeight?: number
  /** Rows are on their way. Those already shown stay. */
  loading?: boolean
  /** Loading failed. Text is shown as the reason. */
  error?: string | boolean
  /** The locale for sorting and for dates: the app's unless set. */
  locale?: string
  /** Lines only, or an edge around the table. */
  variant?: TableVariant
  /** Row height. */
  size?: TableSize
  /** Merged over the classes of the box around toolbar, table and footer; yours win. */
  class?: HTMLAttributes['class']
}
