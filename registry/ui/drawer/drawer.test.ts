import { beforeEach, expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { swipe, tap } from '#test/touch'
import { VibeDrawer } from '.'
import Basic from './demos/Basic.vue'
import LongContent from './demos/LongContent.vue'
import Responsive from './demos/Responsive.vue'

const drawer = page.getByRole('dialog')
const bottom = () => Math.round(drawer.element().getBoundingClientRect().bottom)

beforeEach(() => page.viewport(360, 640))

test('a swipe down closes it, and it comes back in its place', async () => {
  const trigger = await mount(Basic)
  await tap(trigger)
  await expect.poll(bottom).toBe(640)
  await swipe(page.getByRole('heading').element(), { y: 100 })
  await expect.element(trigger).toHaveFocus()
  await tap(trigger)
  await expect.poll(bottom).toBe(640)
})

test.each([
  ['its owner refuses', { open: true }],
  ['it is not dismissible', { defaultOpen: true, dismissible: false }],
])('when %s, a swipe leaves it in place', async (_name, props) => {
  await mount(() => h(VibeDrawer, { title: 'Stay', class: 'h-60', ...props }))
  await swipe(page.getByRole('heading').element(), { y: 150 })
  await expect.poll(bottom).toBe(640)
  await expect.element(drawer).toHaveAttribute('data-state', 'open')
})

test('a long body scrolls under a finger, and is dragged away only from its top', async () => {
  await tap(await mount(LongContent))
  await expect.poll(bottom).toBe(640)
  const body = document.querySelector('.vibe-dialog-body')
  body.scrollTop = 400
  await swipe(body, { y: 240 })
  await expect.poll(() => body.scrollTop).toBeLessThan(400)
  await expect.element(drawer).toHaveAttribute('data-state', 'open')

  body.scrollTop = 0
  await swipe(body, { y: 240 })
  await expect.element(drawer).not.toBeInTheDocument()
})

test('an open drawer can turn into a dialog, with the page still blocked', async () => {
  const trigger = await mount(Responsive)
  await tap(trigger)
  await expect.element(drawer).toHaveClass('vibe-drawer')
  await page.viewport(1024, 768)
  await expect.element(drawer).toHaveClass('vibe-dialog')
  expect(trigger.closest('[inert]')).not.toBeNull()
  await page.getByRole('button', { name: 'Turn on' }).click()
  await expect.element(trigger).toHaveFocus()
})
