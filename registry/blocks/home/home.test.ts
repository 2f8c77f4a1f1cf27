import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeHome } from '.'

test('every link in the header has its section, and an empty list removes both', async () => {
  const root = await mount(() => h(VibeHome, { quotes: [] }))
  const links = page.getByRole('navigation', { name: 'Main' }).getByRole('link').elements()

  expect(links.map((link) => root.querySelector(link.hash).id)).toEqual([
    'features',
    'pricing',
    'questions',
  ])
  expect(root.querySelector('#customers')).toBeNull()
})

test('prices follow the way of paying, which goes with the chosen plan', async () => {
  const plan = { name: 'Solo', text: '', price: { monthly: '€9', yearly: '€7' }, features: [] }
  const onChoosePlan = vi.fn()
  const root = await mount(() => h(VibeHome, { plans: [plan], onChoosePlan }))
  root.addEventListener('click', (event) => event.target.closest('a') && event.preventDefault())
  await expect.element(page.getByText('€7')).toBeVisible()
  await page.getByText('Monthly', { exact: true }).click()
  await page.getByRole('link', { name: 'Choose Solo' }).click()

  await expect.element(page.getByText('€9')).toBeVisible()
  expect(onChoosePlan).toHaveBeenCalledExactlyOnceWith(plan, 'monthly')
})

test('the newsletter takes only an address', async () => {
  const onSubscribe = vi.fn()
  await mount(() => h(VibeHome, { onSubscribe }))
  const email = page.getByRole('textbox', { name: 'Email' })
  await email.fill('ada')
  await userEvent.keyboard('{Enter}')
  await expect.element(email).toHaveAccessibleDescription(/Enter an address/)
  await email.fill('ada@example.com')
  await userEvent.keyboard('{Enter}')

  await expect.element(email).toHaveValue('')
  expect(onSubscribe.mock.calls.map(([values]) => values)).toEqual([{ email: 'ada@example.com' }])
})
