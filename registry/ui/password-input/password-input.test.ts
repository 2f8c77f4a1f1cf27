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
