import { expect, test } from 'vitest'
import { h } from 'vue'
import { mount } from '#test/browser'
import { toOptions, VibeFieldValue } from '@/components/vibe/control-value'

test.each([
  [{ value: ['a', 2] }, ['a', '2'], true],
  [{ value: 0, required: true }, ['0'], true],
  [{ value: null, required: true }, [], false],
  [{ value: 'a', disabled: true }, [], true],
])('%j submits %j', async (props, data, isValid) => {
  const form = await mount(() => h('form', [h(VibeFieldValue, { name: 'key', ...props })]))
  expect([new FormData(form).getAll('key'), form.checkValidity()]).toEqual([data, isValid])
})

test('a bare value is its own label, and a missing list is empty', () => {
  expect([[1], null, undefined].map(toOptions)).toEqual([[{ value: 1, label: '1' }], [], []])
})
