import { expect, test } from 'vitest'
import { ref } from 'vue'
import { usePagination } from '.'

test.each([
  [0, 1, 1, '1'],
  [70, 4, 1, '1 2 3 4 5 6 7'],
  [200, 4, 1, '1 2 3 4 5 … 20'],
  [200, 5, 1, '1 … 4 5 6 … 20'],
  [200, 17, 1, '1 … 16 17 18 19 20'],
  [200, 10, 0, '1 … 10 … 20'],
  [1e12, 10, 2, '1 … 8 9 10 11 12 … 100000000000'],
])('%i things, on page %i with %i siblings, list %s', (total, page, siblings, shown) => {
  const { entries } = usePagination({ total, page, siblings })
  expect(entries.value.join(' ').replace(/gap-\w+/g, '…')).toBe(shown)
})

test.each([
  [NaN, 1],
  [-3, 1],
  [2.7, 2],
  [99, 3],
])('page %d reads as %i', (page, read) => {
  expect(usePagination({ total: 25, page }).page.value).toBe(read)
})

test('the wanted page waits for the total, and stops at the ends', () => {
  const total = ref(0)
  const { page, start, end, hasNext, next } = usePagination({ total, defaultPage: 3 })
  expect([page.value, start.value, end.value]).toEqual([1, 0, 0])
  total.value = 25
  next()
  expect([page.value, start.value, end.value, hasNext.value]).toEqual([3, 20, 25, false])
})
