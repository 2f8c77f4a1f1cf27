import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { mount } from '#test/browser'
import { useIsActive } from '.'
import Basic from './demos/Basic.vue'

test('it follows KeepAlive', async () => {
  const root = await mount(Basic)
  await page.getByText('Leave').click()
  await page.getByText('Come back').click()
  await expect.element(root).toHaveTextContent('Visits to this page: 2')
})

test('outside a component it is true', () => {
  expect(useIsActive().value).toBe(true)
})
