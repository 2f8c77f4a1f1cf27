import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { mount } from '#test/browser'
import { VibeInput } from '.'

test.each([
  [{ modelModifiers: { trim: true } }, ' a b{Backspace}c ', 'a c', ' a c '],
  [{ modelModifiers: { number: true } }, '1.50', 1.5, '1.50'],
  [{ type: 'number' }, '-2.0', -2, '-2.0'],
])('with %j, the value is converted and the text left alone', async (props, keys, value, text) => {
  const model = ref('')
  const input = await mount(() =>
    h(VibeInput, {
      ...props,
      'modelValue': model.value,
      'onUpdate:modelValue': (next) => (model.value = next),
    }),
  )

  await userEvent.type(input, keys)

  expect([model.value, input.value]).toEqual([value, text])
})

test("the user's listeners and attributes reach the input", async () => {
  const onInput = vi.fn()
  const input = await mount(() => h(VibeInput, { onInput, maxlength: 1 }))

  await userEvent.type(input, 'ab')

  expect(onInput).toHaveBeenCalledOnce()
})
