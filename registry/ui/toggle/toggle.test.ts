import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeToggle } from '.'

test('Enter, Space and a click each flip it', async () => {
  const onUpdate = vi.fn()
  const toggle = await mount(() => h(VibeToggle, { 'onUpdate:modelValue': onUpdate }, () => 'Bold'))

  await userEvent.keyboard('{Tab}{Enter} ')
  await userEvent.click(toggle)

  expect(onUpdate.mock.calls.flat()).toEqual([true, false, true])
  expect(toggle).toHaveAttribute('aria-pressed', 'true')
})
