import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { useTableSort } from '.'

function sorted(values, direction = 'ascending', locale = 'en') {
  const rows = Object.freeze(values.map((value) => ({ value })))
  const { sortedRows } = useTableSort(rows, { locale, defaultValue: { key: 'value', direction } })
  return sortedRows.value.map(({ value }) => value)
}

test('text follows the locale, and the numbers inside it', () => {
  expect(sorted(['Z', 'ä', 'b'], 'ascending', 'de')).toEqual(['ä', 'b', 'Z'])
  expect(sorted(['Z', 'ä', 'b'], 'ascending', 'sv')).toEqual(['b', 'Z', 'ä'])
  expect(sorted(['v10', 'v2'])).toEqual(['v2', 'v10'])
})

test('mixed types have one order, and missing values are last both ways', () => {
  const present = [-Infinity, -2, 0, 1.5, 2n ** 60n, 2n ** 60n + 1n, new Date(0), false, true, 'a']
  const missing = [null, '', NaN, undefined, new Date(NaN)]

  expect(sorted([...missing, ...present.toReversed()])).toEqual([...present, ...missing])
  expect(sorted([...missing, ...present], 'descending')).toEqual([
    ...present.toReversed(),
    ...missing,
  ])
})

test('a column steps through three states, ties keep their order, and new rows are sorted', () => {
  const rows = ref([{ name: 'bb' }, { name: 'a' }, { name: 'cc' }])
  const { sortedRows, toggleSort, directionOf } = useTableSort(rows, {
    accessors: { size: ({ name }) => name.length },
  })
  function step() {
    toggleSort('size')
    return `${directionOf('size')}: ${sortedRows.value.map(({ name }) => name)}`
  }

  expect([step(), step(), step()]).toEqual([
    'ascending: a,bb,cc',
    'descending: bb,cc,a',
    'none: bb,a,cc',
  ])
  rows.value.push({ name: 'd' })
  expect(step()).toBe('ascending: a,d,bb,cc')
})

test('an owner decides the sort', () => {
  const onChange = vi.fn()
  const { sort, toggleSort } = useTableSort([], { value: null, onChange })

  toggleSort('name')

  expect(onChange).toHaveBeenCalledExactlyOnceWith({ key: 'name', direction: 'ascending' })
  expect(sort.value).toBeNull()
})
