import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount, settle } from '#test/browser'
import { mouse } from '#test/raw-input'
import { centreOf } from '#test/touch'
import { VibeMenubar } from '.'
import Basic from './demos/Basic.vue'
import OpensDialog from './demos/OpensDialog.vue'

const item = (name) => page.getByRole('menuitem', { name })
const menu = page.getByRole('menu')

test.each([
  ['ltr', '{ArrowRight}', '{ArrowLeft}'],
  ['rtl', '{ArrowLeft}', '{ArrowRight}'],
])('in %s the keys move along the bar, into a submenu and between menus', async (dir, on, back) => {
  document.documentElement.dir = dir
  await mount(Basic)
  for (const [keys, name] of [
    [`{Tab}${on}${on}`, 'Help'],
    [`${on}{ArrowDown}`, 'New'],
    ['{ArrowDown}', 'Export'],
    [on, 'PDF'],
    [back, 'Export'],
  ]) {
    await userEvent.keyboard(keys)
    await expect.element(item(name)).toHaveFocus()
  }

  for (const [keys, name] of [
    [`{ArrowUp}${on}`, 'Edit'],
    [on, 'Help'],
  ]) {
    await userEvent.keyboard(keys)
    await expect.element(menu).toHaveAccessibleName(name)
  }
  await userEvent.keyboard('{Escape}')
  await expect.element(item('Help')).toHaveFocus()
})

test('with one menu open, pointing at another opens that, and Tab closes it', async () => {
  await mount(Basic)
  await item('File').click()
  await item('Edit').hover()
  await expect.element(menu).toHaveAccessibleName('Edit')
  await userEvent.tab()
  await expect.element(menu).not.toBeInTheDocument()
  await expect.element(item('Edit')).toHaveFocus()
})

test('after a dialog that a row opened, focus is back in the bar', async () => {
  await mount(OpensDialog)
  await item('Sketchpad').click()
  await item('About…').click()
  await page.getByRole('button', { name: 'Close' }).click()
  await expect.element(item('Sketchpad')).toHaveFocus()
})

test('one press can open a menu and end on a row, and the model never skips a menu', async () => {
  const [onSelect, onUpdate] = [vi.fn(), vi.fn()]
  const items = ['File', 'Edit'].map((label) => ({
    label,
    value: label,
    items: [{ label: `In ${label}`, onSelect }],
  }))
  await mount(() => h(VibeMenubar, { items, 'onUpdate:modelValue': onUpdate }))
  const at = (name) => Object.values(centreOf(page.getByText(name, { exact: true }).element()))

  await mouse.down(at('File'))
  await mouse.drag(at('Edit'))
  await settle()
  await mouse.drag(at('In Edit'))
  await mouse.up(at('In Edit'))
  await expect.poll(() => onUpdate.mock.calls.flat()).toEqual(['File', 'Edit', ''])
  expect(onSelect).toHaveBeenCalledOnce()
})
