import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount, takeWarnings } from '#test/browser'
import { VibeSwitch } from '@/components/vibe/switch'
import { VibeCheckbox, VibeCheckboxGroup } from '.'

test('the label ticks it, and the description is not part of its name', async () => {
  await mount(() => h(VibeCheckbox, { label: 'News', description: 'Monthly' }))
  const box = page.getByRole('checkbox', { name: 'News', exact: true })

  await page.getByText('News').click()

  await expect.element(box).toBeChecked()
  await expect.element(box).toHaveAccessibleDescription('Monthly')
})

test('an owner that refuses a change keeps the box as it was, mixed included', async () => {
  const root = await mount(() => h(VibeCheckbox, { modelValue: false, indeterminate: true }))
  const input = root.querySelector('input')

  await userEvent.keyboard('{Tab} ')

  expect([input.checked, input.indeterminate]).toEqual([false, true])
  expect(root.querySelector('svg')).toBeVisible()
})

test('in a group, Tab skips disabled boxes and numbers stay numbers', async () => {
  const onUpdate = vi.fn()
  const options = [1, { value: 2, label: '2', disabled: true }, 3]
  await mount(() => h(VibeCheckboxGroup, { options, 'onUpdate:modelValue': onUpdate }))

  await userEvent.keyboard('{Tab} {Tab}  ')

  expect(onUpdate.mock.calls.flat()).toEqual([[1], [1, 3], [1]])
})

test('read-only, its label does not tick it, it stays mixed, and no `change` is heard', async () => {
  const onChange = vi.fn()
  const root = await mount(() =>
    h(VibeCheckbox, { label: 'All', readonly: true, indeterminate: true, onChange }),
  )
  const input = root.querySelector('input')

  await page.getByText('All').click()

  expect([input.checked, input.indeterminate, onChange.mock.calls]).toEqual([false, true, []])
})

test('one box of a group can be read-only', async () => {
  const onUpdate = vi.fn()
  await mount(() =>
    h(VibeCheckboxGroup, { 'defaultValue': ['a'], 'onUpdate:modelValue': onUpdate }, () => [
      h(VibeCheckbox, { value: 'a', readonly: true }),
      h(VibeCheckbox, { value: 'b' }),
    ]),
  )

  await userEvent.keyboard('{Tab} {Tab} ')

  expect(onUpdate.mock.calls).toEqual([[['a', 'b']]])
})

test.each([VibeCheckbox, VibeSwitch])('$__name warns once of `checked`', async (component) => {
  await mount(() => h(component, { checked: false }))
  expect(takeWarnings()).toEqual([expect.stringContaining('`checked` does not set the value')])

  await mount(() => h(component, { 'checked': false, 'onUpdate:checked': () => {} }))
  expect(takeWarnings()).toEqual([expect.stringContaining('no v-model:checked')])
})
