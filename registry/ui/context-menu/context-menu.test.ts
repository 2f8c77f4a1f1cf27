import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { touch } from '#test/raw-input'
import { VibeContextMenu } from '.'
import Basic from './demos/Basic.vue'
import Files from './demos/Files.vue'

const menu = page.getByRole('menu')

test.each(['{Escape}', '{Tab}'])('Shift+F10 opens it, and %s goes back', async (key) => {
  const area = await mount(Basic)
  await userEvent.keyboard('{Tab}{Shift>}{F10}{/Shift}')
  await expect.element(page.getByRole('menuitem', { name: 'Copy' })).toHaveFocus()
  await userEvent.keyboard(key)
  await expect.element(menu).not.toBeInTheDocument()
  await expect.element(area).toHaveFocus()
})

test('a right click on another row moves the menu there', async () => {
  await mount(Files)
  await page.getByText('Roadmap.pdf').click({ button: 'right' })
  await page.getByText('Budget.csv').click({ button: 'right' })
  await expect.poll(() => menu.all()).toHaveLength(1)
  await expect.element(page.getByRole('menuitemcheckbox')).toBeChecked()
})

test('a long press opens it on a phone, inside the screen', async () => {
  await page.viewport(360, 640)
  await mount(Basic)
  await touch.start([180, 60])
  await expect.element(menu).toBeInViewport({ ratio: 1 })
  await touch.end()
  await expect.element(menu).toHaveAttribute('data-state', 'open')
})

test('disabled, it leaves the event to the browser', async () => {
  const area = await mount(() =>
    h(VibeContextMenu, { disabled: true }, { trigger: () => h('p', 'Text') }),
  )
  await userEvent.click(area, { button: 'right' })
  expect(menu.query()).toBeNull()
})

test.each([
  [80, 0],
  [400, 1],
])('a right press let go on a row after %i ms chooses %i', async (time, count) => {
  const onSelect = vi.fn()
  const area = await mount(() =>
    h(
      VibeContextMenu,
      { items: [{ label: 'Delete', onSelect }] },
      { trigger: () => h('p', 'Text') },
    ),
  )
  await userEvent.click(area, { button: 'right' })
  await expect.element(menu).toHaveFocus()

  for (const [type, value] of [
    ['pointermove', 1000],
    ['pointerup', 1000 + time],
  ]) {
    const event = new PointerEvent(type, { bubbles: true, button: 2, buttons: 2 })
    const row = page.getByRole('menuitem').element()
    row.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value }))
  }
  expect(onSelect).toHaveBeenCalledTimes(count)
})
