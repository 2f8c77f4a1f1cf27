import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { outlineViolations } from '#test/outline'
import { VibeLogin } from '.'

const button = (name) => page.getByRole('button', { name, exact: true })
const field = (name) => page.getByLabelText(name, { exact: true })

async function signIn() {
  await field('Email').fill('ada@example.com')
  await field('Password').fill('sample')
  await userEvent.keyboard('{Enter}')
}

test('an empty form is not sent, and focus goes to the first error', async () => {
  const onSubmit = vi.fn()
  await mount(() => h(VibeLogin, { onSubmit }))
  await button('Sign in').click()

  await expect.element(field('Email')).toHaveFocus()
  await expect.element(field('Password')).toHaveAccessibleDescription('Enter your password.')
  expect(onSubmit).not.toHaveBeenCalled()
})

test("is busy while the handler runs, then shows the server's refusal", async () => {
  const answer = Promise.withResolvers()
  const onSubmit = vi.fn(async (_, form) => form.setErrors(await answer.promise))
  await mount(() => h(VibeLogin, { onSubmit }))
  await signIn()

  await expect
    .element(page.getByRole('button', { name: 'Sign in' }))
    .toHaveAttribute('aria-busy', 'true')
  answer.resolve({ '': 'No such account.' })

  await expect.element(page.getByText('No such account.')).toBeVisible()
  expect(onSubmit.mock.calls.map(([values]) => values)).toEqual([
    { email: 'ada@example.com', password: 'sample', remember: false },
  ])
})

test('a handler that throws is reported to the user and to the app', async () => {
  const failure = new Error('Offline')
  const onError = vi.fn()
  await mount(() => h(VibeLogin, { onSubmit: () => Promise.reject(failure), onError }))
  await signIn()

  await expect.element(page.getByText('Something went wrong. Try again.')).toBeVisible()
  expect(onError).toHaveBeenCalledExactlyOnceWith(failure)
})

test('a reset starts from the typed address, and focus follows each step', async () => {
  const onResetPassword = vi.fn()
  await mount(() => h(VibeLogin, { onResetPassword }))
  await field('Email').fill('ada@example.com')
  await button('Forgot password?').click()
  await expect.element(page.getByRole('heading', { name: 'Reset your password' })).toHaveFocus()
  expect(await outlineViolations()).toEqual([])
  await button('Send the link').click()

  await expect.element(page.getByRole('heading', { name: 'Check your inbox' })).toHaveFocus()
  expect(await outlineViolations()).toEqual([])
  expect(onResetPassword.mock.calls[0][0]).toEqual({ email: 'ada@example.com' })
})

test('names the provider that was chosen', async () => {
  const onProvider = vi.fn()
  await mount(() => h(VibeLogin, { providers: ['Acme ID'], onProvider }))
  await button('Acme ID').click()

  expect(onProvider).toHaveBeenCalledExactlyOnceWith('Acme ID')
})
