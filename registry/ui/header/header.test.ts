import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { mount } from '#test/browser'
import { VibeHeader } from '.'
import Sticky from './demos/Sticky.vue'

const menu = page.getByRole('button', { name: 'Menu' })
const link = page.getByRole('link', { name: 'Pricing' })

test('on a phone the links are in a sheet that closes behind them; when wide, in the bar', async () => {
  await page.viewport(360, 640)
  const routes = [{ path: '/:page?', component: { render: () => null } }]
  const router = createRouter({ history: createMemoryHistory(), routes })
  await mount(() => h(VibeHeader, { links: [{ label: 'Pricing', to: '/pricing' }] }), {
    plugins: [router],
  })
  expect(link.query()).toBeNull()
  await menu.click()
  await link.click()
  await expect.element(menu).toHaveFocus()

  await page.viewport(1024, 768)
  await expect.element(link).toHaveAttribute('aria-current', 'page')
  expect(menu.query()).toBeNull()
})

test('a sticky header stays in view', async () => {
  const scroller = await mount(Sticky)
  scroller.scrollTop = 200
  await expect.element(page.getByText('Changelog')).toBeInViewport()
})
