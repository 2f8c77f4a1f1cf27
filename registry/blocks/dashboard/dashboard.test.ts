import { expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeDashboard } from '.'

const button = (name) => page.getByRole('button', { name, exact: true })
const stat = () => document.querySelector('.vibe-dashboard-stat > p')
const order = {
  id: '#1',
  date: '2026-03-01',
  customer: 'Ada',
  email: 'ada@example.com',
  status: 'Paid',
  total: 20,
}

async function act(name) {
  await button('Actions for #1').click()
  await page.getByRole('menuitem', { name }).click()
}

test('the figures follow the period, and are compared only with a whole one', async () => {
  const days = Array.from({ length: 14 }, (_, day) => ({
    date: `2026-03-${10 + day}`,
    revenue: { Web: day < 7 ? 200 : 100 },
    orders: 1,
    visitors: 10,
  }))
  await mount(() => h(VibeDashboard, { days, currency: 'EUR' }))
  expect(stat().textContent.trim()).toBe('€2,100')

  await page.getByText('7 days', { exact: true }).click()
  await expect.element(stat()).toHaveTextContent(/€700\s*Down 50.0%/)
})

test('copes with no data at all', async () => {
  const root = await mount(() => h(VibeDashboard, { days: [], orders: [], products: [] }))

  await expect.element(page.getByText('No orders yet')).toBeVisible()
  expect(root.textContent).not.toMatch(/NaN|undefined|∞/)
})

test("the sidebar's shortcuts open the rows that need attention", async () => {
  const orders = [order, { ...order, id: '#2', status: 'Shipped' }]
  await mount(() => h(VibeDashboard, { defaultView: 'customers', orders }))
  const sidebar = page.getByRole('navigation', { name: 'Shop' })

  await sidebar.getByRole('button', { name: 'To ship' }).click()
  await expect.element(button('Actions for #1')).toBeVisible()
  expect(button('Actions for #2').query()).toBeNull()

  await sidebar.getByRole('button', { name: 'Low stock' }).click()
  await expect.element(page.getByRole('row').nth(1)).toHaveTextContent('Sold out')
})

test('a refund is confirmed first, then reaches the owner of the orders', async () => {
  const onOrders = vi.fn()
  const onStatusChange = vi.fn()
  await mount(() =>
    h(VibeDashboard, {
      'defaultView': 'orders',
      'orders': [order],
      'onUpdate:orders': onOrders,
      onStatusChange,
    }),
  )
  await act('Refund')
  await expect.element(button('Cancel')).toHaveFocus()
  expect(onStatusChange).not.toHaveBeenCalled()
  await button('Refund').click()

  await expect.poll(() => onOrders.mock.calls).toEqual([[[{ ...order, status: 'Refunded' }]]])
  expect(onStatusChange).toHaveBeenCalledExactlyOnceWith(order, 'Refunded')
  await expect.element(button('Actions for #1')).toHaveFocus()
})

test('an order stays as it was when the handler fails', async () => {
  const onOrders = vi.fn()
  const onError = vi.fn()
  const onStatusChange = () => Promise.reject(new Error('Offline'))
  await mount(() =>
    h(VibeDashboard, {
      'defaultView': 'orders',
      'orders': [order],
      'onUpdate:orders': onOrders,
      onStatusChange,
      onError,
    }),
  )
  await act('Mark as shipped')

  await expect
    .poll(() => document.querySelector('.vibe-toast')?.textContent)
    .toContain('could not be changed')
  expect(onError).toHaveBeenCalledOnce()
  expect(onOrders).not.toHaveBeenCalled()
})

test('on a phone the sheet closes on the chosen view, which leaves refunds out of spending', async ({
  onTestFinished,
}) => {
  const { innerWidth, innerHeight } = window
  onTestFinished(() => page.viewport(innerWidth, innerHeight))
  await page.viewport(360, 700)
  const orders = [order, { ...order, id: '#2', status: 'Refunded' }]
  await mount(() => h(VibeDashboard, { defaultView: 'products', orders }))
  await button('Toggle sidebar').click()
  await button('Customers').click()

  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument()
  await expect.element(page.getByRole('row', { name: 'Ada' })).toHaveTextContent('$20.00')
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(360)
})
