import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount, settle } from '#test/browser'
import { mouse } from '#test/raw-input'
import { VibeTooltip } from '.'
import OnMenu from './demos/OnMenu.vue'

const bubble = () => document.querySelector('.vibe-tooltip')
const button = (name) => page.getByRole('button', { name })
const tooltip = (name, props) =>
  h(VibeTooltip, { text: `About ${name}`, ...props }, () =>
    h('button', { style: 'margin: 60px' }, name),
  )

test('with no provider, focus shows it as a description and Escape hides it', async () => {
  await mount(() => tooltip('Save'))
  await userEvent.tab()
  await expect.element(button('Save')).toHaveAccessibleDescription('About Save')
  await userEvent.keyboard('{Escape}')
  await expect.poll(bubble).toBeNull()
  await expect.element(button('Save')).toHaveFocus()
})

test('it stays under the pointer, and its neighbour then shows without the delay', async () => {
  await mount(() => h('div', [tooltip('Cut', { delay: 0 }), tooltip('Copy', { delay: 60_000 })]))
  await button('Cut').hover()
  await expect.poll(bubble).toBeVisible()
  await userEvent.hover(bubble())
  await settle()
  expect(bubble()).toHaveTextContent('About Cut')
  await button('Copy').hover()
  await expect.element(button('Copy')).toHaveAccessibleDescription('About Copy')
  await expect.poll(() => document.querySelectorAll('.vibe-tooltip')).toHaveLength(1)
})

test('a pointer can slide onto it, and hover still works after Escape there', async () => {
  await mount(() => tooltip('Save', { delay: 0 }))
  await button('Save').hover()
  await expect.element(button('Save')).toHaveAccessibleDescription('About Save')
  const { x, y } = button('Save').element().getBoundingClientRect()
  for (const above of [-4, 1, 4, 12]) await mouse.move([x + 10, y - above])
  expect(bubble()).toBeVisible()

  await userEvent.keyboard('{Escape}')
  await expect.poll(bubble).toBeNull()
  await button('Save').hover()
  await expect.poll(bubble).toBeVisible()
})

test.each([{ disabled: true }, { text: undefined }])('with %o, it never shows', async (props) => {
  await mount(() => tooltip('Save', props))
  await userEvent.tab()
  await settle()
  expect(bubble()).toBeNull()
})

test('it can share a button with a menu', async () => {
  await mount(OnMenu)
  await userEvent.tab()
  await expect.poll(bubble).toBeVisible()
  await userEvent.keyboard('{Enter}')
  await expect.element(page.getByRole('menu', { name: 'More actions' })).toBeInViewport()
  await expect.poll(bubble).toBeNull()
  await userEvent.keyboard('{Escape}')
  await expect.element(button('More actions')).toHaveFocus()
})
