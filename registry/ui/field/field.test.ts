import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { h, ref, shallowRef } from 'vue'
import { mount } from '#test/browser'
import { VibeInput } from '@/components/vibe/input'
import { VibeRadioGroup } from '@/components/vibe/radio-group'
import { VibeField, VibeFieldset } from '.'

test('an error arrives in a live region, and describes the control with the hint', async () => {
  const error = ref()
  const root = await mount(() =>
    h(VibeField, { label: 'Email', hint: 'For receipts', error: error.value }, () => h(VibeInput)),
  )
  const input = page.getByRole('textbox', { name: 'Email' })
  const region = root.querySelector('[aria-live]')
  await expect.element(input).not.toHaveAttribute('aria-invalid')

  error.value = 'Taken'

  await expect.element(input).toHaveAccessibleDescription('Taken For receipts')
  await expect.element(input).toHaveAttribute('aria-invalid', 'true')
  expect(region).toHaveTextContent('Taken')
})

test.each([
  ['a control with its own id', () => h(VibeInput, { id: 'mine' })],
  ['a plain input', ({ attrs }) => h('input', attrs)],
  ['a group', () => h(VibeRadioGroup, { options: ['a'] })],
])('the label focuses %s', async (_, control) => {
  const root = await mount(() => h(VibeField, { label: 'Name' }, control))

  await page.getByText('Name').click()

  expect(root.querySelector('input')).toHaveFocus()
})

test('a hint slot that comes later is tied to the control', async () => {
  const slots = shallowRef({})
  await mount(() => h(VibeField, null, { default: () => h(VibeInput), ...slots.value }))

  slots.value = { hint: () => 'Optional' }

  await expect.element(page.getByRole('textbox')).toHaveAccessibleDescription('Optional')
})

test('a fieldset names and disables its fields', async () => {
  await mount(() => h(VibeFieldset, { legend: 'Address', disabled: true }, () => h(VibeInput)))

  await expect
    .element(page.getByRole('group', { name: 'Address' }).getByRole('textbox'))
    .toBeDisabled()
})
