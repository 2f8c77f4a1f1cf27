import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeStepper } from '.'

const items = [
  { title: 'One' },
  { title: 'Two', disabled: true },
  { title: 'Three', error: true },
  { title: 'Four' },
]
const status = page.getByRole('status')

test.each([
  ['back', ['One Done', 'Three Needs attention']],
  ['any', ['One Done', 'Three Needs attention', 'Four']],
  ['none', []],
])('with navigation %s, a press can reach %j', async (navigation, names) => {
  const root = await mount(() => h(VibeStepper, { items, navigation, defaultValue: 3 }))
  const reachable = [...root.querySelectorAll('button:enabled')]
  expect(reachable).toHaveLength(names.length)
  reachable.forEach((step, index) => expect(step).toHaveAccessibleName(names[index]))
})

test('next passes over a disabled step, stops at the end and is announced; a key goes back', async () => {
  await mount(() => h(VibeStepper, { items }, ({ next }) => h('button', { onClick: next }, 'Next')))
  await page.getByText('Next').click()
  await expect.element(status).toHaveTextContent('Step 3 of 4: Three')
  await userEvent.keyboard('{Enter}{Enter}')
  await expect.element(status).toHaveTextContent('Step 4 of 4: Four')
  await userEvent.keyboard('{Shift>}{Tab}{Tab}{Tab}{/Shift}{Enter}')
  expect(document.activeElement).toHaveAttribute('aria-current', 'step')
  await expect.element(status).toHaveTextContent('Step 1 of 4: One')
})
