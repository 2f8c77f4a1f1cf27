import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibePanel } from '.'

test('is a div with the documented defaults', async () => {
  const panel = await mount(() => h(VibePanel, () => 'Text'))

  expect(panel.localName).toBe('div')
  expect({ ...panel.dataset }).toEqual({ slot: 'panel', variant: 'default', size: 'md' })
})

test.each([
  [{ size: 'sm' }, '12px'],
  [{ size: 'xl' }, '32px'],
  [{ size: 'xl', flush: true }, '0px'],
  [{ class: 'p-2' }, '8px'],
])('%o pads by %s', async (props, padding) => {
  expect(getComputedStyle(await mount(() => h(VibePanel, props))).padding).toBe(padding)
})

test('`as` picks the element, and a named section is a landmark', async () => {
  const aside = await mount(() => h(VibePanel, { as: 'aside' }))
  await mount(() => h(VibePanel, { 'section': true, 'aria-label': 'Usage' }))

  expect(aside.localName).toBe('aside')
  await expect.element(page.getByRole('region', { name: 'Usage' })).toBeVisible()
})
