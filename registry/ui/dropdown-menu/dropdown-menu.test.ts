import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { mount } from '#test/browser'
import Basic from './demos/Basic.vue'
import OpensDialog from './demos/OpensDialog.vue'
import RowActions from './demos/RowActions.vue'

const button = (name) => page.getByRole('button', { name })
const row = (name) => page.getByRole('menuitem', { name })
const menu = page.getByRole('menu')

test.each([
  ['{Enter}', '{Escape}'],
  [' ', '{Tab}'],
  ['{ArrowDown}', '{Enter}'],
])('%j opens it on the first row, and %j goes back to the trigger', async (open, close) => {
  await mount(Basic)
  await userEvent.keyboard(`{Tab}${open}`)
  await expect.element(row('Rename')).toHaveFocus()
  await userEvent.keyboard(close)
  await expect.element(button('Actions')).toHaveFocus()
  await expect.element(menu).not.toBeInTheDocument()
})

test('a second press on the trigger closes it', async () => {
  await mount(Basic)
  await button('Actions').click()
  await expect.element(menu).toHaveAccessibleName('Actions')
  await button('Actions').click()
  await expect.element(menu).not.toBeInTheDocument()
})

test('after a row opens a dialog that then closes, the trigger has focus and takes clicks', async () => {
  await mount(OpensDialog)
  await button('Project').click()
  await row('Share…').click()
  await expect.element(menu).not.toBeInTheDocument()
  await expect.element(button('Share')).toHaveFocus()
  await userEvent.keyboard('{Escape}')
  await expect.element(button('Project')).toHaveFocus()
  await button('Project').click()
  await expect.element(menu).toBeVisible()
})

test('when a row removes its own trigger, focus stays in the list', async () => {
  const list = await mount(RowActions)
  await button('Actions for Roadmap.pdf').click()
  await row('Delete').click()
  await expect.element(list).toHaveFocus()
  await userEvent.tab()
  await expect.element(button('Actions for Budget.csv')).toHaveFocus()
  expect(list).not.toHaveAttribute('tabindex')
})
