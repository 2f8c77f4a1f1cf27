import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeProfile } from '.'

const button = (name) => page.getByRole('button', { name, exact: true })

test('following adds the viewer to the count', async () => {
  const onFollowed = vi.fn()
  await mount(() => h(VibeProfile, { 'onUpdate:followed': onFollowed }))
  await button('Follow').click()
  await expect.element(page.getByText('2,848')).toBeVisible()
  await button('Unfollow').click()

  await expect.element(page.getByText('2,847')).toBeVisible()
  expect(onFollowed.mock.calls).toEqual([[true], [false]])
})

test('projects are searched by topic too', async () => {
  await mount(VibeProfile)
  await page.getByRole('tab', { name: 'Projects' }).click()
  await page.getByLabelText('Search projects').fill('COLOUR')
  await expect.element(page.getByText('2 of 6')).toBeVisible()
  await userEvent.keyboard('zz')

  await expect.element(page.getByText('No project matches')).toBeVisible()
})

test('a message that fails is kept for another try', async () => {
  const onMessage = vi.fn().mockRejectedValueOnce(new Error('Offline'))
  await mount(() => h(VibeProfile, { onMessage }))
  await button('Message').click()
  await page.getByRole('textbox', { name: 'Message' }).fill('Hello')
  await button('Send').click()
  await expect.element(page.getByText('Something went wrong. Try again.')).toBeVisible()
  await button('Send').click()

  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument()
  expect(onMessage.mock.calls.map(([{ message }]) => message)).toEqual(['Hello', 'Hello'])
})
