import type { Column, Row, RowModel, Table } from '@tanstack/vue-table'

type LeanRow<Data> = Pick<Row<Data>, 'id' | 'index' | 'original' | 'subRows' | 'getValue'>

/**
 * A core row model with only what filtering and sorting read. The stock one gives every row dozens
 * of closures, which for 100,000 rows is half a gigabyte. Go back to `getCoreRowModel()` if you
 * add a feature that calls other row methods, such as grouping.
 */
export function getLeanRowModel<Data>(table: Table<Data>): () => RowModel<Data> {
  const noRows: Row<Data>[] = []
  let columns: Record<string, Column<Data>> = {}
  let source: Data[] | undefined
  let model: RowModel<Data> = { rows: [], flatRows: [], rowsById: {} }

  function getValue<Value>(this: LeanRow<Data>, columnId: string): Value {
    return columns[columnId]?.accessorFn?.(this.original, this.index) as Value
  }

  return () => {
    // Looked up here, since `getColumn` checks its cache on every one of millions of calls.
    columns = Object.fromEntries(table.getAllLeafColumns().map((column) => [column.id, column]))
    if (source === table.options.data) return model
    source = table.options.data
    const rows = source.map((original, index) => {
      const row: LeanRow<Data> = { id: String(index), index, original, subRows: noRows, getValue }
      return row as Row<Data>
    })
    model = { rows, flatRows: rows, rowsById: Object.fromEntries(rows.map((row) => [row.id, row])) }
    return model
  }
}
