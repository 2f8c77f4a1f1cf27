import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { mount, unmountAll } from '#test/browser'
import { VibeSidebar, VibeSidebarItem, VibeSidebarTrigger } from '.'
import Basic from './demos/Basic.vue'
import Collapsed from './demos/Collapsed.vue'
import FromCode from './demos/FromCode.vue'
import Nested from './demos/Nested.vue'

const trigger = page.getByRole('button', { name: 'Toggle sidebar' })
const link = (name) => page.getByRole('link', { name })
const width = () => document.querySelector('.vibe-sidebar').offsetWidth

test('it collapses to named icons with tooltips, and is still so on the next visit', async () => {
  await mount(Basic)
  await trigger.click()
  await expect.poll(width).toBe(53)
  await link('Inbox 12').hover()
  await expect.element(link('Inbox 12')).toHaveAccessibleDescription('Inbox')

  unmountAll()
  await mount(Basic)
  await expect.element(trigger).toHaveAttribute('aria-expanded', 'false')
})

test('it works when storage is blocked', async () => {
  for (const method of ['getItem', 'setItem']) {
    vi.spyOn(Storage.prototype, method).mockImplementation(() => {
      throw new DOMException('Blocked', 'SecurityError')
    })
  }
  await mount(Basic)
  await trigger.click()
  await expect.poll(width).toBe(53)
})

test('on a phone it is a sheet, which a router link closes', async () => {
  await page.viewport(360, 640)
  const routes = [{ path: '/:page?', component: { render: () => null } }]
  const router = createRouter({ history: createMemoryHistory(), routes })
  const item = () => h(VibeSidebarItem, { label: 'Inbox', to: '/inbox' })
  await mount(() => h('div', [h(VibeSidebarTrigger), h(VibeSidebar, item)]), { plugins: [router] })

  await trigger.click()
  await link('Inbox').click()
  await expect.element(trigger).toHaveFocus()
  await trigger.click()
  await expect.element(link('Inbox')).toHaveAttribute('aria-current', 'page')

  await page.viewport(1024, 768)
  await expect.poll(() => document.querySelector('[inert], .vibe-layer')).toBeNull()
  await expect.element(link('Inbox')).toBeVisible()
})

test('a nested list starts open on the current page, and expands a collapsed sidebar', async () => {
  await mount(Nested)
  await expect.element(link('Spring launch')).toBeVisible()
  await trigger.click()
  await page.getByRole('button', { name: 'Starred' }).click()
  await expect.poll(width).toBe(256)
  await expect.element(link('Roadmap')).toBeVisible()
})

test('an item can open a menu', async () => {
  await mount(Collapsed)
  await page.getByRole('button', { name: 'Ada Park' }).click()
  await expect.element(page.getByRole('menu')).toBeInViewport()
  await userEvent.keyboard('{Escape}')
  await expect.element(page.getByRole('button', { name: 'Ada Park' })).toHaveFocus()
})

test('collapsed to nothing from code, its links are out of reach', async () => {
  await mount(FromCode)
  await userEvent.keyboard('{Alt>}o{/Alt}')
  await expect.element(link('Summary')).not.toBeInTheDocument()
})

test('parts work with no sidebar at all', async () => {
  await mount(() =>
    h('div', [h(VibeSidebarTrigger), h(VibeSidebarItem, { label: 'Home', href: '#' })]),
  )
  await trigger.click()
  await expect.element(link('Home')).toBeVisible()
})
