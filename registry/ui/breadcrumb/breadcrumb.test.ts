import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { mount } from '#test/browser'
import { VibeBreadcrumb } from '.'
import Folded from './demos/Folded.vue'

test('steps are router links, and only the last is the current page', async () => {
  const routes = [{ path: '/:page?', component: { render: () => null } }]
  const router = createRouter({ history: createMemoryHistory(), routes })
  const items = [{ label: 'Projects', to: '/projects' }, { label: 'Spring' }]
  const nav = await mount(() => h(VibeBreadcrumb, { items }), { plugins: [router] })
  await page.getByRole('link').click()
  await expect.poll(() => router.currentRoute.value.path).toBe('/projects')
  expect([...nav.querySelectorAll('[aria-current]')].map((step) => step.textContent)).toEqual([
    'Spring',
  ])
})

test('a folded trail opens by keyboard, and focus moves to what it revealed', async () => {
  const nav = await mount(Folded)
  expect(nav.textContent).toBe('DriveQuarterlySpring.pdf')
  await userEvent.keyboard('{Tab}{Tab}{Enter}')
  await expect.element(page.getByRole('link', { name: 'Company' })).toHaveFocus()
})

test('a very long step does not widen a phone', async () => {
  await page.viewport(360, 640)
  await mount(() => h(VibeBreadcrumb, { items: [{ label: 'x'.repeat(200) }] }))
  expect(document.documentElement.scrollWidth).toBe(360)
})
