import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibePinInput } from '.'

async function pinInput() {
  const onComplete = vi.fn()
  const root = await mount(() => h(VibePinInput, { length: 4, onComplete }))
  return { root, onComplete, input: root.querySelector('input') }
}

test('keys move through the boxes, and one too many is ignored', async () => {
  const { root, input, onComplete } = await pinInput()

  await userEvent.keyboard('{Tab}193{ArrowLeft}')
  expect(root.querySelector('[data-active]')).toHaveTextContent('3')
  await userEvent.keyboard('{Backspace}2{ArrowRight}45{Tab}')

  expect(onComplete.mock.calls).toEqual([['1234']])
  expect(input).toHaveValue('1234')
  expect(input).not.toHaveFocus()
})

test('a pasted code loses its spaces, and a pressed box is typed over', async () => {
  const { input, onComplete } = await pinInput()

  await userEvent.fill(input, ' 12-３４ ')
  await userEvent.click(input, { position: { x: 60, y: 10 } })
  await userEvent.keyboard('0')

  expect(onComplete.mock.calls.flat()).toEqual(['1234', '1034'])
})

test.each([
  ['12a4', 'Use digits only.'],
  ['123456', 'The code has 4 characters.'],
])('%s is kept and explained', async (text, message) => {
  const { input, onComplete } = await pinInput()

  await userEvent.fill(input, text)

  await expect.element(input).toHaveAccessibleDescription(message)
  expect(input).toHaveValue(text)
  expect(onComplete).not.toHaveBeenCalled()
})
