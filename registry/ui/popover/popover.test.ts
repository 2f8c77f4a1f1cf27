import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount, settle } from '#test/browser'
import { VibePopover } from '.'
import Anchor from './demos/Anchor.vue'

const button = (name) => page.getByRole('button', { name })
const panel = page.getByRole('dialog')
const popover = (props) =>
  h(VibePopover, props, {
    trigger: () => h('button', { style: 'margin-inline: 400px' }, 'Share'),
    default: () => [h('button', 'Copy'), h('button', 'Mail')],
  })

test('the keyboard opens it, goes round its controls and comes back', async () => {
  await mount(() => popover())
  await userEvent.keyboard('{Tab}{Enter}')
  await expect.element(button('Copy')).toHaveFocus()
  await userEvent.keyboard('{Tab}{Tab}')
  await expect.element(button('Copy')).toHaveFocus()
  await userEvent.keyboard('{Escape}')
  await expect.element(button('Share')).toHaveFocus()
  await expect.element(panel).not.toBeInTheDocument()
})

test.each([
  [{}, 'Share'],
  [{ title: 'Send it' }, 'Send it'],
  [{ 'title': 'Send it', 'aria-label': 'Sharing' }, 'Sharing'],
])('with %o its name is %s', async (props, name) => {
  await mount(() => popover({ defaultOpen: true, ...props }))
  await expect.element(panel).toHaveAccessibleName(name)
})

test('a press on another control closes it, and that control keeps focus', async () => {
  await mount(() => h('div', [h('input'), popover()]))
  await button('Share').click()
  await page.getByRole('textbox').click()
  await expect.element(panel).not.toBeInTheDocument()
  await settle()
  await expect.element(page.getByRole('textbox')).toHaveFocus()
})

test.each([
  ['ltr', 'left'],
  ['rtl', 'right'],
])('in %s, `start` lines up the %s edges', async (dir, edge) => {
  await mount(() => h('div', { dir }, popover({ align: 'start' })))
  await button('Share').click()
  const at = (locator) => Math.round(locator.element().getBoundingClientRect()[edge])
  await expect.poll(() => at(panel)).toBe(at(button('Share')))
})

test('the parts place it against an anchor and close it', async () => {
  const anchor = await mount(Anchor)
  await button('Details').click()
  await expect.poll(() => panel.element().offsetWidth).toBe(anchor.offsetWidth)
  await button('Done').click()
  await expect.element(button('Details')).toHaveFocus()
})
