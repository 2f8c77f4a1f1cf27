import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount, settle, takeWarnings } from '#test/browser'
import { VibeCollapsibleContent } from '.'
import Basic from './demos/Basic.vue'
import Controlled from './demos/Controlled.vue'

test('closed content takes no room and no focus until it is opened', async () => {
  const root = await mount(() => h('div', [h(Basic), h('input')]))
  const trigger = page.getByRole('button').element()
  expect(root.firstElementChild.offsetHeight).toBe(trigger.offsetHeight)
  await userEvent.keyboard('{Tab}{Tab}')
  await expect.element(page.getByRole('textbox')).toHaveFocus()

  await userEvent.keyboard('{Shift>}{Tab}{/Shift} ')
  await settle()
  await userEvent.tab()
  await expect.element(page.getByRole('link')).toHaveFocus()
  expect(trigger).toHaveAttribute('aria-expanded', 'true')
})

test('another component can be the trigger, with v-model', async () => {
  await mount(Controlled)
  await page.getByRole('button', { name: 'Details', expanded: true }).click()
  await expect.element(page.getByText('Two of 318')).not.toBeVisible()
})

test('content outside its parent shows, and warns by name', async () => {
  expect(await mount(() => h(VibeCollapsibleContent, () => 'Text'))).toBeVisible()
  expect(takeWarnings()).toEqual([expect.stringContaining('VibeCollapsibleContent belongs')])
})
