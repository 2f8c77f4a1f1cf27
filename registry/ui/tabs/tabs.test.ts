import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount, takeWarnings } from '#test/browser'
import { VibeTabs, VibeTabsTrigger } from '.'
import Basic from './demos/Basic.vue'
import Parts from './demos/Parts.vue'
import Vertical from './demos/Vertical.vue'

const panel = page.getByRole('tabpanel')
const items = ['first one', 'second', 'third'].map((value) => ({ value, label: value }))

test.each([
  ['ltr', '{ArrowRight}{ArrowRight}', 'Files', Basic],
  ['rtl', '{ArrowLeft}', 'Activity', Basic],
  ['ltr', '{End}{Home}', 'Overview', Basic],
  ['ltr', '{ArrowRight}{ArrowDown}', 'Security', Vertical],
])('in %s, %s chooses %s, and Tab goes on to its panel', async (dir, keys, name, demo) => {
  document.documentElement.dir = dir
  await mount(demo)
  await userEvent.keyboard(`{Tab}${keys}{Tab}`)
  await expect.element(panel).toHaveAccessibleName(name)
  await expect.element(panel).toHaveFocus()
})

test('with manual activation an arrow only moves focus', async () => {
  await mount(Parts)
  await userEvent.keyboard('{Tab}{ArrowRight}')
  await expect.element(panel).toHaveAccessibleName('Open 4')
  await userEvent.keyboard('{Enter}')
  await expect.element(panel).toHaveAccessibleName('Closed 31')
})

test.each([
  ['lazy', 'AB'],
  ['eager', 'ABC'],
  ['unmounted', 'B'],
])('after a move to the second tab, %s panels hold %s', async (panels, rendered) => {
  const slots = { 'first one': () => 'A', 'second': () => 'B', 'third': () => 'C' }
  const root = await mount(() => h(VibeTabs, { items, panels }, slots))
  await expect.element(panel).toHaveAccessibleName('first one')
  await page.getByRole('tab', { name: 'second' }).click()
  expect(root.textContent.replace(/[^ABC]/g, '')).toBe(rendered)
  await expect.element(panel).toHaveTextContent('B')
})

test('the list keeps a tab stop when the model names no tab', async () => {
  await mount(() => h(VibeTabs, { items, modelValue: 'gone' }))
  await userEvent.tab()
  expect(document.activeElement).toHaveAccessibleName('first one')
})

test('a tab outside its parent warns by name', async () => {
  await mount(() => h(VibeTabsTrigger, { value: 'a' }))
  expect(takeWarnings()).toEqual([expect.stringContaining('VibeTabsTrigger belongs inside')])
})
