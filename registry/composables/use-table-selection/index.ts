import { computed, toValue } from 'vue'
import type { ComputedRef, MaybeRefOrGetter, WritableComputedRef } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'

export type RowKey = string | number

export interface TableSelectionOptions<Row, Key extends RowKey> {
  /** What tells one row from another. */
  getKey: (row: Row) => Key
  /** Whether the user may change a row's selection. */
  isSelectable?: (row: Row) => boolean
  /** The owner's keys. While they are `undefined`, the composable keeps its own. */
  value?: MaybeRefOrGetter<Key[] | null | undefined>
  /** The keys to start with. */
  defaultValue?: MaybeRefOrGetter<Key[] | null | undefined>
  /** Called with each new list of keys. */
  onChange?: (keys: Key[]) => void
}

export interface UseTableSelection<Row, Key extends RowKey> {
  /** Every selected key, including those of rows that are not in `rows` now. */
  selectedKeys: WritableComputedRef<Key[]>
  selectedRows: ComputedRef<Row[]>
  isAllSelected: ComputedRef<boolean>
  /** Some rows but not all: the header checkbox's mixed state. */
  isPartlySelected: ComputedRef<boolean>
  isSelected: (row: Row) => boolean
  /** Flips a row. With `range`, every row back to the last one flipped follows it. */
  toggle: (row: Row, options?: { range?: boolean }) => void
  /** Selects or deselects the given rows, and leaves the others alone. */
  setSelected: (rows: readonly Row[], isOn: boolean) => void
  toggleAll: () => void
  clear: () => void
}

/** Selection by key, so that it survives sorting, filtering, paging and fresh copies of the rows. */
export function useTableSelection<Row, Key extends RowKey>(
  source: MaybeRefOrGetter<readonly Row[] | null>,
  options: TableSelectionOptions<Row, Key>,
): UseTableSelection<Row, Key> {
  const { getKey, isSelectable = () => true } = options
  const rows = (): readonly Row[] => toValue(source) ?? []

  const selectedKeys = useControllableState<Key[]>({
    value() {
      const keys = toValue(options.value)
      return keys === null ? [] : keys
    },
    defaultValue: () => toValue(options.defaultValue) ?? [],
    onChange: options.onChange,
  })
  const keySet = computed(() => new Set(selectedKeys.value))
  const isSelected = (row: Row): boolean => keySet.value.has(getKey(row))

  const selectedRows = computed(() =>
    keySet.value.size > 0 ? toValue(rows).filter(isSelected) : [],
  )
  const isAnySelected = computed(() => selectedRows.value.some((row) => isSelectable(row)))
  const isAllSelected = computed(
    () =>
      isAnySelected.value && toValue(rows).every((row) => isSelected(row) || !isSelectable(row)),
  )
  const isPartlySelected = computed(() => isAnySelected.value && !isAllSelected.value)

  function setSelected(changed: readonly Row[], isOn: boolean): void {
    const next = new Set(keySet.value)
    for (const row of changed) {
      if (!isSelectable(row)) continue
      if (isOn) next.add(getKey(row))
      else next.delete(getKey(row))
    }
    if (next.size !== keySet.value.size) selectedKeys.value = [...next]
  }

  let anchor: Key | undefined

  function rowsFromAnchorTo(row: Row): readonly Row[] {
    const all = toValue(rows)
    const ends = [anchor, getKey(row)].map((key) => all.findIndex((each) => getKey(each) === key))
    return ends.includes(-1) ? [row] : all.slice(Math.min(...ends), Math.max(...ends) + 1)
  }

  function toggle(row: Row, { range = false } = {}): void {
    if (!isSelectable(row)) return
    setSelected(range ? rowsFromAnchorTo(row) : [row], !isSelected(row))
    anchor = getKey(row)
  }

  function clear(): void {
    anchor = undefined
    if (keySet.value.size > 0) selectedKeys.value = []
  }

  const toggleAll = (): void => setSelected(toValue(rows), !isAllSelected.value)

  return {
    selectedKeys,
    selectedRows,
    isAllSelected,
    isPartlySelected,
    isSelected,
    toggle,
    setSelected,
    toggleAll,
    clear,
  }
}
