import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount, takeWarnings } from '#test/browser'
import { VibeRadio, VibeRadioGroup } from '.'

const options = [1, { value: 2, label: '2', disabled: true }, 3, 4]

test.each([
  ['ltr', [1, 3, 4, 1, 4, 3]],
  ['rtl', [1, 3, 1, 3, 1, 3]],
])('in %s, arrows choose, skip the disabled and wrap', async (dir, values) => {
  const onUpdate = vi.fn()
  const group = await mount(() =>
    h('div', [h(VibeRadioGroup, { options, dir, 'onUpdate:modelValue': onUpdate }), h('button')]),
  )

  await userEvent.keyboard('{Tab} {ArrowDown}{ArrowRight}{ArrowDown}{ArrowUp}{ArrowLeft}{Tab}')

  expect(onUpdate.mock.calls.flat()).toEqual(values)
  expect(group.lastChild).toHaveFocus()
})

test('an owner can refuse a choice', async () => {
  const group = await mount(() => h(VibeRadioGroup, { options, modelValue: 1 }))

  await page.getByText('3').click()

  expect(group.querySelector(':checked').value).toBe('1')
})

test('a radio outside a group warns by name', async () => {
  await mount(() => h(VibeRadio, { value: 'a' }))

  expect(takeWarnings()).toEqual([expect.stringContaining('VibeRadioGroup')])
})

test('read-only with nothing chosen, arrows move the focus and choose nothing', async () => {
  const group = await mount(() => h(VibeRadioGroup, { options, readonly: true }))

  await userEvent.keyboard('{Tab} {ArrowDown}')

  await expect.element(page.getByRole('radio', { name: '3' })).toHaveFocus()
  expect(group.querySelector(':checked')).toBeNull()
})
