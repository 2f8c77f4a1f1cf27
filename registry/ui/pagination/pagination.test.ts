import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { mount } from '#test/browser'
import { VibePagination } from '.'

const current = () => document.querySelector('[aria-current=page]')?.textContent.trim()

test('it goes to a page, and Next keeps focus at the end', async () => {
  const onUpdate = vi.fn()
  await mount(() => h(VibePagination, { 'total': 30, 'onUpdate:modelValue': onUpdate }))
  await page.getByRole('button', { name: 'Page 2' }).click()
  await userEvent.keyboard('{Tab}{Tab}{Enter}{Enter}')
  expect(onUpdate.mock.calls).toEqual([[2], [3]])
  expect(current()).toBe('3')
  expect(document.activeElement).toHaveAttribute('aria-disabled', 'true')
})

test('with `to` the pages are router links, and only one is current', async () => {
  const routes = [{ path: '/', component: { render: () => null } }]
  const router = createRouter({ history: createMemoryHistory(), routes })
  const props = () => ({
    total: 30,
    modelValue: Number(router.currentRoute.value.query.page),
    to: (number) => ({ path: '/', query: { page: number } }),
  })
  await mount(() => h(VibePagination, props()), { plugins: [router] })
  await page.getByRole('link', { name: 'Next page' }).click()
  await expect.poll(current).toBe('2')
  expect(document.querySelectorAll('[aria-current]')).toHaveLength(1)
})

test('it fits one line of a phone, and its words can be replaced', async () => {
  await page.viewport(360, 640)
  const props = { total: 990, defaultValue: 50, statusLabel: 'Seite {page}/{count}', class: 'px-4' }
  const nav = await mount(() => h(VibePagination, props))
  expect(nav.offsetHeight).toBe(36)
  expect(nav.querySelector('[aria-live]')).toHaveTextContent('Seite 50/99')
})
