import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import {
  VibeTable,
  VibeTableBody,
  VibeTableCell,
  VibeTableHead,
  VibeTableHeader,
  VibeTableRow,
} from '.'

function mountTable(props, head = {}) {
  const row = (_, index) =>
    h(VibeTableRow, { selected: index === 1 }, () => h(VibeTableCell, () => `Row ${index}`))
  return mount(() =>
    h(VibeTable, { label: 'Orders', ...props }, () => [
      h(VibeTableHeader, () => h(VibeTableRow, () => h(VibeTableHead, head, () => 'Name'))),
      h(VibeTableBody, () => Array.from({ length: 12 }, row)),
    ]),
  )
}

test('is a named native table that takes attributes, and no tab stop while it fits', async () => {
  const box = await mountTable({ id: 'orders', size: 'sm' })
  const table = page.getByRole('table', { name: 'Orders' }).element()

  expect(table.id).toBe('orders')
  expect(table.tBodies[0].rows[0].offsetHeight).toBe(36)
  expect(box).not.toHaveAttribute('tabindex')
})

test('scrolls under a sticky header, within reach of the keyboard', async () => {
  const box = await mountTable({ stickyHeader: true, class: 'h-40' })

  await userEvent.tab()
  box.scrollTop = 200

  expect(box).toHaveFocus()
  expect(box.querySelector('th').getBoundingClientRect().top).toBe(box.getBoundingClientRect().top)
})

test.each([
  ['none', null],
  ['descending', 'descending'],
])('a heading sorted %s is a button in a cell with aria-sort %s', async (sort, ariaSort) => {
  const onSort = vi.fn()
  const box = await mountTable({}, { sort, onSort })

  await userEvent.keyboard('{Tab}{Enter}')

  expect(box.querySelector('th').ariaSort).toBe(ariaSort)
  expect(onSort).toHaveBeenCalledOnce()
})

test('a selected row stands out from the stripes', async () => {
  const box = await mountTable({ striped: true, class: 'pointer-events-none' })
  const fills = [...box.querySelectorAll('tbody tr')].map(
    (row) => getComputedStyle(row).backgroundColor,
  )

  expect(new Set([fills[1], fills[2], fills[3]]).size).toBe(3)
})
