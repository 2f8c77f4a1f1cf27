import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeAccordion, VibeAccordionItem } from '.'

const items = [{ title: 'A' }, { title: 'B', disabled: true }, { title: 'C' }]
const open = () =>
  page
    .getByRole('button', { expanded: true })
    .elements()
    .map((each) => each.textContent.trim())

test.each([
  [false, ['A', 'C', null], []],
  [true, [['A'], ['A', 'C'], ['A']], ['A']],
])('with multiple %s, the keys give %j', async (multiple, values, left) => {
  const onUpdate = vi.fn()
  await mount(() => h(VibeAccordion, { items, multiple, 'onUpdate:modelValue': onUpdate }))
  await userEvent.keyboard('{Tab}{Enter}{ArrowDown} {Home}{End}{Enter}')
  expect(onUpdate.mock.calls.map(([value]) => value)).toEqual(values)
  expect(open()).toEqual(left)
})

test('a nested accordion keeps its own keys and heading level', async () => {
  const inner = () => h(VibeAccordion, { level: 4, items: [{ title: 'X' }, { title: 'Y' }] })
  await mount(() => h(VibeAccordion, { items, defaultValue: 'A' }, { A: inner }))
  await userEvent.keyboard('{Tab}{Tab}{End}')
  await expect
    .element(page.getByRole('heading', { level: 4, name: 'Y' }).getByRole('button'))
    .toHaveFocus()
})

test('an item works alone', async () => {
  await mount(() => h(VibeAccordionItem, { title: 'A' }, () => 'Text'))
  await page.getByRole('button').click()
  await expect.element(page.getByText('Text')).toBeVisible()
})
