import type { TableAlign } from '@/components/vibe/table'
import { isMissingValue, valueToText } from '@/composables/use-table-sort'
import type { DataTableWord } from './labels'
import type { DataTableColumn } from './types'

/** A column's look and abilities, with every default filled in. */
export interface ColumnInfo {
  key: string
  label: string
  align?: TableAlign
  width?: number
  isDisplay: boolean
  isSortable: boolean
  isSearchable: boolean
  isHideable: boolean
  filterOptions: { value: string; label: string }[]
}

export interface ResolvedColumn<Row> extends ColumnInfo {
  valueIn: (row: Row) => unknown
  /** Empty for a missing value. */
  textIn: (row: Row) => string
}

export function resolveColumns<Row extends object>(
  columns: readonly DataTableColumn<Row>[],
  locale: string,
  word: DataTableWord,
): ResolvedColumn<Row>[] {
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: 'medium' })

  function plainText(value: unknown): string {
    if (typeof value === 'boolean') return word(value ? 'yes' : 'no')
    return value instanceof Date ? dates.format(value) : valueToText(value)
  }

  return columns.map((column) => {
    const { key, label, align, width } = column
    const data = column.display ? undefined : column
    const format: ((value: never, row: Row) => string) | undefined = data?.format
    const valueIn = (row: Row): unknown =>
      data && (data.value ? data.value(row) : Reflect.get(row, key))

    return {
      key,
      label,
      align,
      width,
      isDisplay: !data,
      isSortable: !!data && data.sortable !== false,
      isSearchable: !!data && data.searchable !== false,
      isHideable: !!data && data.hideable !== false,
      filterOptions: (data?.filterOptions ?? []).map((option) =>
        typeof option === 'string' ? { value: option, label: option } : option,
      ),
      valueIn,
      textIn(row) {
        const value = valueIn(row)
        if (isMissingValue(value)) return ''
        // The column's type has already tied `format` to the value under its key.
        return format ? format(value as never, row) : plainText(value)
      },
    }
  })
}
