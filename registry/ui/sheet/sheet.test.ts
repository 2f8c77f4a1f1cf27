import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount, settle } from '#test/browser'
import { VibeSheet } from '.'
import Navigation from './demos/Navigation.vue'

test.each([
  ['end', 'ltr', { left: 48, right: 360, height: 640 }],
  ['end', 'rtl', { left: 0, right: 312 }],
  ['start', 'rtl', { right: 360 }],
  ['top', 'ltr', { top: 0, width: 360 }],
  ['bottom', 'ltr', { bottom: 640, width: 360 }],
])('on a phone, side %s in %s lies at %o', async (side, dir, box) => {
  await page.viewport(360, 640)
  await mount(() => h('div', { dir }, h(VibeSheet, { side, title: 'Inbox', defaultOpen: true })))
  await settle()
  expect(page.getByRole('dialog').element().getBoundingClientRect().toJSON()).toMatchObject(box)
})

test('composed from parts, it closes by Escape and from its slot', async () => {
  await mount(Navigation)
  const trigger = page.getByRole('button', { name: 'Contents' })
  for (const close of [
    () => userEvent.keyboard('{Escape}'),
    () => page.getByText('Holidays').click(),
  ]) {
    await trigger.click()
    await expect.element(page.getByRole('dialog')).toHaveAccessibleName('Handbook')
    await close()
    await expect.element(trigger).toHaveFocus()
  }
})
