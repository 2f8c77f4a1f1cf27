import { expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { useInputField } from '.'

function percent() {
  const model = ref(5)
  const parse = (text) =>
    /^\d+%?$/.test(text) ? { value: parseInt(text) } : { value: 0, error: 'No' }
  return { model, ...useInputField(model, { format: (value) => `${value}%`, parse }) }
}

test('the value follows the text, which is formatted on commit', async () => {
  const { model, text, commit } = percent()

  text.value = '007'
  await nextTick()
  expect([model.value, text.value]).toEqual([7, '007'])
  commit()
  expect(text.value).toBe('7%')
})

test('unreadable text outlives a commit, but not a new value', async () => {
  const { model, text, error, commit } = percent()

  text.value = 'ten'
  await nextTick()
  commit()
  expect([text.value, error.value]).toEqual(['ten', 'No'])

  model.value = 10
  await nextTick()
  expect([text.value, error.value]).toEqual(['10%', undefined])
})
