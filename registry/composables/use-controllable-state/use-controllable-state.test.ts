import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { useControllableState } from '.'

test('left alone, it holds its own value and reports real changes', () => {
  const onChange = vi.fn()
  const state = useControllableState({ defaultValue: 1, onChange })

  state.value = 2
  state.value = 2

  expect(state.value).toBe(2)
  expect(onChange.mock.calls).toEqual([[2]])
})

test('an owner can refuse a change, and null is a value', () => {
  const state = useControllableState({ value: ref(null), defaultValue: 'a' })

  state.value = 'b'

  expect(state.value).toBeNull()
})

test('clearing the model goes back to the default', () => {
  const value = ref()
  const state = useControllableState({
    value,
    defaultValue: '',
    onChange: (v) => (value.value = v),
  })

  state.value = 'typed'
  value.value = undefined

  expect(state.value).toBe('')
})
