import { expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { mount, textContrast } from '#test/browser'
import { VibeAlert } from '.'

test.each([
  ['neutral', 'status', 'Note'],
  ['info', 'status', 'Information'],
  ['success', 'status', 'Success'],
  ['warning', 'alert', 'Warning'],
  ['danger', 'alert', 'Error'],
])('%s is a readable %s whose icon says "%s"', async (variant, role, name) => {
  await mount(() => h(VibeAlert, { variant, title: 'Title', description: '<b>Detail</b>' }))

  await expect.element(page.getByRole(role).getByRole('img', { name })).toBeVisible()
  for (const text of ['Title', '<b>Detail</b>']) {
    expect(textContrast(page.getByText(text).element())).toBeGreaterThanOrEqual(4.5)
  }
})

test('the icon and the role can be dropped', async () => {
  const alert = await mount(() => h(VibeAlert, { icon: false, role: 'note' }, () => 'Aside'))

  expect(alert).toHaveRole('note')
  expect(alert.querySelector('svg')).toBeNull()
})

test.each([
  [undefined, false],
  [true, true],
])('dismissing with open: %s reports it, and it stays: %s', async (open, stays) => {
  const onUpdate = vi.fn()
  const alert = await mount(() =>
    h(VibeAlert, { open, 'dismissible': true, 'onUpdate:open': onUpdate }),
  )

  await page.getByRole('button', { name: 'Dismiss' }).click()

  expect(onUpdate).toHaveBeenCalledExactlyOnceWith(false)
  expect(alert.isConnected).toBe(stays)
})
