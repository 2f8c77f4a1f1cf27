import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount, takeWarnings } from '#test/browser'
import { VibeToggleGroup, VibeToggleGroupItem } from '.'

const options = ['a', { value: 'b', label: 'b', disabled: true }, 'c', 'd']

test.each([
  ['ltr', 'cdadacad'],
  ['rtl', 'cadacad'],
])('in %s it is one tab stop, with arrows inside', async (dir, path) => {
  let visited = ''
  const onFocusin = (event) => (visited += event.target.textContent)
  const root = await mount(() =>
    h('div', [h(VibeToggleGroup, { options, defaultValue: 'c', dir, onFocusin }), h('button')]),
  )

  await userEvent.keyboard(
    '{Tab}{ArrowRight}{ArrowRight}{ArrowLeft}{Home}{ArrowDown}{ArrowUp}{End}{Tab}',
  )

  expect(visited).toBe(path)
  expect(root.lastChild).toHaveFocus()
})

test.each([
  [{}, ['a', 'c', null]],
  [{ mandatory: true }, ['a', 'c']],
  [{ multiple: true }, [['a'], ['a', 'c'], ['a']]],
])('with %j, presses give %j', async (props, values) => {
  const onUpdate = vi.fn()
  await mount(() => h(VibeToggleGroup, { options, ...props, 'onUpdate:modelValue': onUpdate }))

  await userEvent.keyboard('{Tab} {ArrowRight}{Enter} ')

  expect(onUpdate.mock.calls.flat()).toEqual(values)
})

test('an item outside a group warns by name', async () => {
  await mount(() => h(VibeToggleGroupItem, { value: 'a' }))

  expect(takeWarnings()).toEqual([expect.stringContaining('VibeToggleGroup')])
})
