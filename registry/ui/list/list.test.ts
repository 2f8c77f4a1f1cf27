import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeList } from '.'

const items = [
  { id: 1, label: 'Oslo', group: 'Europe' },
  { id: 2, label: 'Lima', group: 'Americas' },
  { id: 3, label: 'Rome', group: 'Europe' },
]
const textsOf = (locator) => locator.elements().map((element) => element.textContent)

test('by default it is named lists whose own controls take the focus', async () => {
  const trailing = ({ item }) => h('button', `Edit ${item.id}`)
  await mount(() => h(VibeList, { items }, { trailing }))

  await userEvent.tab()

  expect(textsOf(page.getByRole('list', { name: 'Europe' }).getByRole('listitem'))).toEqual([
    'OsloEdit 1',
    'RomeEdit 3',
  ])
  expect(document.activeElement.textContent).toBe('Edit 1')
})

test('as a listbox, keys go through the groups in the order shown', async () => {
  const [onUpdate, onActivate] = [vi.fn(), vi.fn()]
  const props = {
    items,
    'label': 'Cities',
    'selectionMode': 'multiple',
    'onUpdate:modelValue': onUpdate,
    onActivate,
  }
  const list = await mount(() => h(VibeList, props))

  await userEvent.keyboard('{Tab}{ArrowDown} {ArrowDown}{Enter}')

  expect(list).toHaveRole('listbox')
  expect(list).toHaveAttribute('aria-multiselectable', 'true')
  expect(
    textsOf(page.getByRole('group', { name: 'Europe' }).getByRole('option', { selected: true })),
  ).toEqual(['Rome'])
  expect(onUpdate).toHaveBeenLastCalledWith([3, 2])
  expect(onActivate).toHaveBeenCalledExactlyOnceWith(items[1])
})

test('its owner has the last word on the selection', async () => {
  await mount(() => h(VibeList, { items, selectionMode: 'single', modelValue: [1] }))

  await page.getByText('Lima').click()

  expect(textsOf(page.getByRole('option', { selected: true }))).toEqual(['Oslo'])
})

test('with no items it says so, and is no listbox', async () => {
  const list = await mount(() => h(VibeList, { items: [], selectionMode: 'single' }))

  expect(list).toHaveTextContent('No items')
  expect(list).toHaveRole('group')
})
