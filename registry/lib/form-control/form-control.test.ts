import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount } from '#test/browser'
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
import { VibeTextarea } from '@/components/vibe/textarea'

test('a second control in a field keeps an id and a value of its own', async () => {
  const root = await mount(() =>
    h(VibeField, { label: 'City', name: 'city' }, () => [h(VibeInput), h(VibeInput)]),
  )
  const [first, second] = root.querySelectorAll('input')

  expect([first.name, second.name]).toEqual(['city', ''])
  expect(second.id).not.toBe(first.id)
})

test('a control that replaces another takes over the field', async () => {
  const isLong = ref(false)
  await mount(() =>
    h(VibeField, { label: 'Note' }, () => [
      isLong.value && h(VibeTextarea),
      !isLong.value && h(VibeInput),
    ]),
  )

  isLong.value = true

  await expect.poll(() => page.getByLabelText('Note').element().tagName).toBe('TEXTAREA')
})

test('it is reset by the form that it names, unless the reset is cancelled', async () => {
  const root = await mount(() =>
    h('div', [h('form', { id: 'far' }), h(VibeInput, { form: 'far', defaultValue: 'a' })]),
  )
  const [form, input] = root.children
  await userEvent.fill(input, 'b')

  form.addEventListener('reset', (event) => event.preventDefault(), { once: true })
  form.reset()
  await expect.element(input).toHaveValue('b')
  form.reset()
  await expect.element(input).toHaveValue('a')
})

test('a control that is out of the tab order can still be focused', async () => {
  const control = ref()
  const input = await mount(() => h(VibeInput, { ref: control, tabindex: -1 }))

  control.value.focus()

  expect(input).toHaveFocus()
})
