import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { useTableSelection } from '.'

const getKey = (row) => row

test('a range follows the row that ends it, in either direction, past locked rows', () => {
  const { toggle, selectedRows } = useTableSelection([0, 1, 2, 3, 4, 5], {
    getKey,
    isSelectable: (row) => row !== 2,
  })

  toggle(4)
  toggle(0, { range: true })
  expect(selectedRows.value).toEqual([0, 1, 3, 4])

  toggle(3, { range: true })
  toggle(2)
  expect(selectedRows.value).toEqual([4])
})

test('"all" is the rows that are shown, and other pages keep their selection', () => {
  const rows = ref([1, 2])
  const selection = useTableSelection(rows, { getKey })
  const state = () => [selection.isAllSelected.value, selection.isPartlySelected.value]

  selection.toggle(1)
  expect(state()).toEqual([false, true])

  rows.value = [3, 4]
  expect(state()).toEqual([false, false])
  selection.toggle(4, { range: true })
  expect(selection.selectedKeys.value).toEqual([1, 4])
  selection.toggleAll()
  expect(state()).toEqual([true, false])
  selection.toggleAll()
  expect(selection.selectedKeys.value).toEqual([1])

  rows.value = []
  expect(state()).toEqual([false, false])
  selection.clear()
  expect(selection.selectedKeys.value).toEqual([])
})

test('an owner hears of real changes only, and decides', () => {
  const onChange = vi.fn()
  const { setSelected, isSelected } = useTableSelection([1, 2], { getKey, value: [1], onChange })

  setSelected([1], true)
  setSelected([2], true)

  expect(onChange).toHaveBeenCalledExactlyOnceWith([1, 2])
  expect(isSelected(2)).toBe(false)
})
