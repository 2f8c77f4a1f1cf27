import { expect, test, vi } from 'vitest'
import { cdp, page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeCommand } from '.'
import Basic from './demos/Basic.vue'
import Dialog from './demos/Dialog.vue'

const field = page.getByRole('combobox')
const shown = () =>
  page
    .getByRole('option')
    .elements()
    .map((row) => row.textContent.trim())
const active = () => document.getElementById(field.element().getAttribute('aria-activedescendant'))

const items = [
  { label: 'Reset password', group: 'Account' },
  { label: 'New project', group: 'Create' },
  { label: 'Open settings', group: 'Go to', keywords: ['preferences'] },
  { label: 'Settings', group: 'Go to' },
  { label: 'Café (東京)' },
]

test.each([
  ['set', ['Settings', 'Open settings', 'Reset password']],
  ['nprj', ['New project']],
  ['project NEW', ['New project']],
  ['prefer', ['Open settings']],
  ['cafe (', ['Café (東京)']],
  ['zz', []],
])('%j finds %j', async (search, found) => {
  await mount(() => h(VibeCommand, { items, search }))
  expect(shown()).toEqual(found)
  expect(page.getByRole('status').element()).toHaveTextContent(
    found.length ? `Results: ${found.length}` : 'Nothing matches',
  )
})

test('arrows skip a disabled row and wrap, and typing goes back to the best match', async () => {
  await mount(Basic)
  for (const [keys, label] of [
    ['{Tab}{ArrowDown}', 'Invite a teammate'],
    ['{ArrowUp}{ArrowUp}', 'Settings'],
    ['in', 'Inbox'],
  ]) {
    await userEvent.keyboard(keys)
    expect(active()).toHaveTextContent(label)
  }
})

test('a composition filters as it goes, and its Enter runs nothing', async () => {
  const onSelect = vi.fn()
  await mount(() => h(VibeCommand, { items, onSelect }))
  await field.click()
  await cdp().send('Input.imeSetComposition', { text: '東', selectionStart: 1, selectionEnd: 1 })
  await expect.poll(shown).toEqual(['Café (東京)'])
  await userEvent.keyboard('{Enter}')
  expect(onSelect).not.toHaveBeenCalled()
})

test('a long list is cut at its limit, scrolls to the active row, and runs a clicked one', async () => {
  const onSelect = vi.fn()
  const many = Array.from({ length: 10_000 }, (_, index) => ({ label: `File ${index}`, onSelect }))
  await mount(() => h(VibeCommand, { items: many }))
  await userEvent.keyboard('{Tab}{ArrowUp}')
  expect(active()).toHaveTextContent('File 99')
  await expect.element(active()).toBeInViewport()
  await userEvent.click(active())
  expect(onSelect).toHaveBeenCalledOnce()
  await expect.element(field).toHaveFocus()
})

test('the dialog opens by its hotkey, runs a command, and listens while closed', async () => {
  const output = (await mount(Dialog)).querySelector('output')
  await userEvent.keyboard('{Control>}j{/Control}')
  await expect.element(field).toHaveFocus()
  await userEvent.keyboard('night{Enter}')
  await expect.element(page.getByRole('button')).toHaveFocus()
  expect(output).toHaveTextContent('Dark mode')
  await userEvent.keyboard('{Alt>}l{/Alt}')
  expect(output).toHaveTextContent('Copy link')
})
