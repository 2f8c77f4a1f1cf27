import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount, settle } from '#test/browser'
import { VibeSwitch } from '.'

test.each([
  ['ltr', 16],
  ['rtl', -16],
])('in %s, Space turns it on and the thumb moves to the end', async (dir, distance) => {
  const root = await mount(() => h('div', { dir }, h(VibeSwitch, { label: 'Wi-Fi' })))
  const thumb = () => root.querySelector('input + span').getBoundingClientRect().x
  const start = thumb()

  await userEvent.keyboard('{Tab} ')
  await settle()

  await expect.element(page.getByRole('switch', { name: 'Wi-Fi' })).toBeChecked()
  expect(thumb() - start).toBe(distance)
})
