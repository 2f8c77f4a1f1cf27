import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount } from '#test/browser'
import { VibeNativeSelect } from '.'

test('numbers stay numbers, under their headings', async () => {
  const onUpdate = vi.fn()
  const options = [1, { value: 2, label: 'Two', group: 'More' }]
  const root = await mount(() => h(VibeNativeSelect, { options, 'onUpdate:modelValue': onUpdate }))
  expect(root.firstChild.value).toBe('')

  await userEvent.selectOptions(root.firstChild, '2')

  expect(onUpdate.mock.calls).toEqual([[2]])
  expect(root.querySelector('optgroup[label=More] :checked')).toHaveTextContent('Two')
})

test('plain options follow the value, even when they come later', async () => {
  const names = ref(['a'])
  const root = await mount(() =>
    h(VibeNativeSelect, { modelValue: 'b' }, () => names.value.map((name) => h('option', name))),
  )

  names.value = ['a', 'b']

  await expect.element(root.firstChild).toHaveValue('b')
})
