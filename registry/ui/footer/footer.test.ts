import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { mount } from '#test/browser'
import { VibeFooter } from '.'
import Basic from './demos/Basic.vue'
import OneLine from './demos/OneLine.vue'

test('its links go through the router', async () => {
  const routes = [{ path: '/:page?', component: { render: () => null } }]
  const router = createRouter({ history: createMemoryHistory(), routes })
  const columns = [{ title: 'Company', links: [{ label: 'About', to: '/about' }] }]
  await mount(() => h(VibeFooter, { columns }), { plugins: [router] })
  await page.getByRole('navigation', { name: 'Footer' }).getByRole('link').click()
  await expect.poll(() => router.currentRoute.value.path).toBe('/about')
})

test('its columns wrap on a phone', async () => {
  await page.viewport(360, 640)
  await mount(Basic)
  const rows = page
    .getByRole('heading')
    .elements()
    .map((heading) => heading.offsetTop)
  expect(new Set(rows).size).toBe(2)
  expect(document.documentElement.scrollWidth).toBe(360)
})

test('with no columns there is no empty landmark', async () => {
  expect((await mount(OneLine)).querySelector('nav')).toBeNull()
})
