import { beforeEach, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { mount, settle } from '#test/browser'
import { tap } from '#test/touch'
import { VibeNavigationMenu } from '.'
import Basic from './demos/Basic.vue'

const button = (name) => page.getByRole('button', { name })
const link = (name) => page.getByRole('link', { name })
const panel = () => document.querySelector(':not([hidden]) > .vibe-navigation-menu-panel')
const pointAway = () =>
  userEvent.hover(document.documentElement, { position: { x: 900, y: 0 }, force: true })

beforeEach(pointAway)

test('the keys move along the bar, through a panel and out of it', async () => {
  await mount(Basic)
  for (const [keys, target, isOpen] of [
    ['{Tab}{ArrowDown}', link('Orders'), true],
    ['{ArrowDown}', link('Payments'), true],
    ['{Escape}', button('Product'), false],
    ['{ArrowRight}{Enter}{Tab}', link('About'), true],
    ['{Tab}{Tab}', link('Pricing'), false],
  ]) {
    await userEvent.keyboard(keys)
    await expect.element(target).toHaveFocus()
    expect(panel() !== null).toBe(isOpen)
  }
})

test('a resting mouse opens it until it leaves, and a click then keeps it open', async () => {
  await mount(Basic)
  await button('Product').hover()
  await link('Payments').hover()
  await pointAway()
  await expect.poll(panel).toBeNull()

  await button('Product').hover()
  await expect.poll(panel).not.toBeNull()
  await button('Product').click()
  expect(panel()).not.toBeNull()
  await button('Product').click()
  expect(panel()).toBeNull()
})

test.each(['ltr', 'rtl'])(
  'by touch in %s, a panel fits a phone and a router link closes it',
  async (dir) => {
    await page.viewport(360, 640)
    document.documentElement.dir = dir
    const routes = [{ path: '/:page?', component: { render: () => null } }]
    const router = createRouter({ history: createMemoryHistory(), routes })
    const items = [{ label: 'More', items: [{ label: 'About', to: '/about' }] }]
    await mount(() => h(VibeNavigationMenu, { items, class: 'justify-end' }), { plugins: [router] })

    await tap(button('More').element())
    await settle()
    await expect.element(link('About')).toBeInViewport({ ratio: 1 })
    await tap(link('About').element())
    await expect.poll(() => router.currentRoute.value.path).toBe('/about')
    expect(panel()).toBeNull()
  },
)
