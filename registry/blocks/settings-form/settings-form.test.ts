import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeSettingsForm } from '.'

const button = (name) => page.getByRole('button', { name, exact: true })
const field = (name) => page.getByLabelText(name, { exact: true })
const openTab = (name) => page.getByRole('tab', { name }).click()

test('a bad username blocks the save, and Discard brings the old one back', async () => {
  const onSubmit = vi.fn()
  await mount(() => h(VibeSettingsForm, { onSubmit }))
  await field('Username').fill('No Good')
  await userEvent.keyboard('{Enter}')
  await expect.element(field('Username')).toHaveAccessibleDescription(/small letters/)
  await button('Discard').click()

  await expect.element(field('Username')).toHaveValue('amara')
  await expect.element(page.getByText('Up to date')).toBeVisible()
  expect(onSubmit).not.toHaveBeenCalled()
})

test("each tab saves its own changes, and undoes none of the other's", async () => {
  const onSubmit = vi.fn()
  await mount(() => h(VibeSettingsForm, { onSubmit }))
  await field('Full name').fill('Ada')
  await openTab('Notifications')
  await page.getByRole('switch', { name: 'Comments' }).click()
  await userEvent.keyboard('{Enter}')
  await expect.poll(() => onSubmit.mock.calls.length).toBe(1)
  await openTab('Profile')
  await field('Full name').click()
  await userEvent.keyboard('{Enter}')

  await expect
    .poll(() =>
      onSubmit.mock.calls.map(([{ name, notifications }]) => [name, notifications.comments]),
    )
    .toEqual([
      ['Amara Okafor', true],
      ['Ada', true],
    ])
  await expect
    .element(page.getByRole('tabpanel').getByRole('status').last())
    .toHaveTextContent('Up to date')
  await expect.element(field('Full name')).toHaveValue('Ada')
})

test('a new password must be typed twice alike, and is cleared once changed', async () => {
  const onChangePassword = vi.fn()
  await mount(() => h(VibeSettingsForm, { tab: 'security', onChangePassword }))
  await field('Current password').fill('old')
  await field('New password').fill('new sample')
  await userEvent.keyboard('{Enter}')
  await expect.element(field('Repeat it')).toHaveFocus()
  await userEvent.keyboard('new sample{Enter}')

  await expect.element(field('Current password')).toHaveValue('')
  expect(onChangePassword).toHaveBeenCalledOnce()
})

test('a session leaves the list only when it has ended', async () => {
  const onEndSession = vi.fn().mockRejectedValueOnce(new Error('Offline'))
  const onError = vi.fn()
  await mount(() => h(VibeSettingsForm, { tab: 'security', onEndSession, onError }))
  const signOut = button('Sign out of Safari on iPhone')
  await signOut.click()
  await expect.poll(() => onError.mock.calls.length).toBe(1)
  await userEvent.keyboard('{Enter}')

  await expect.element(signOut).not.toBeInTheDocument()
  await expect.element(page.getByRole('list', { name: 'Devices' })).toHaveFocus()
})

test('deleting the account needs the username', async () => {
  const onDeleteAccount = vi.fn()
  await mount(() => h(VibeSettingsForm, { tab: 'security', onDeleteAccount }))
  button('Delete account').element().focus()
  await userEvent.keyboard('{Enter}')
  await expect.element(button('Delete for good')).toBeDisabled()
  await field('Type “amara” to confirm').fill('amara')
  await button('Delete for good').click()

  expect(onDeleteAccount).toHaveBeenCalledOnce()
})
