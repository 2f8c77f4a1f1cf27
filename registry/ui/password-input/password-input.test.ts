import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { mount } from '#test/browser'
import { VibePasswordInput } from '.'

test('takes its label and v-model, and shows the text on request', async () => {
  const text = ref('')
  await mount(() =>
    h(VibeField, { label: 'Secret' }, () =>
      h(VibePasswordInput, {
        'modelValue': text.value,
        'onUpdate:modelValue': (next) => (text.value = next),
      }),
    ),
  )
  const input = page.getByLabelText('Secret')

  await input.fill('sample')
  await expect.element(input).toHaveAttribute('type', 'password')
  await userEvent.keyboard('{Tab} ')

  await expect.element(input).toHaveAttribute('type', 'text')
  await expect
    .element(page.getByRole('button', { name: 'Show password', pressed: true }))
    .toHaveFocus()
  expect(text.value).toBe('sample')
})

test('a read-only one can still be shown, and one in a disabled field cannot', async () => {
  const root = await mount(() =>
    h('div', [
      h(VibePasswordInput, { readonly: true }),
      h(VibeField, { disabled: true }, () => h(VibePasswordInput)),
    ]),
  )

  await userEvent.keyboard('{Tab}{Tab} ')

  expect(root.querySelector('input').type).toBe('text')
  expect(root.lastChild.querySelector('button')).toBeDisabled()
})
