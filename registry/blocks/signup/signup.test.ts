import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { outlineViolations } from '#test/outline'
import { VibeSignup } from '.'

const button = (name) => page.getByRole('button', { name, exact: true })
const field = (name) => page.getByLabelText(name, { exact: true })

async function fillIn() {
  await field('Full name').fill('Ada')
  await field('Work email').fill('ada@example.com')
  await field('Password').fill('a long sample phrase')
  await userEvent.keyboard('{Tab}{Tab} ')
  await button('Create account').click()
}

test('a short password and unaccepted terms block the form', async () => {
  const onSubmit = vi.fn()
  await mount(() => h(VibeSignup, { onSubmit, minPasswordLength: 12 }))
  await field('Password').fill('ten chars!')
  await userEvent.keyboard('{Enter}')

  await expect.element(field('Password')).toHaveAccessibleDescription(/at least 12.*Too short/)
  await expect.element(page.getByText('Accept the terms to go on.')).toBeVisible()
  expect(onSubmit).not.toHaveBeenCalled()
})

test('asks for confirmation, and going back keeps what was typed', async () => {
  const onSubmit = vi.fn()
  await mount(() => h(VibeSignup, { onSubmit }))
  await fillIn()

  await expect.element(page.getByRole('heading', { name: 'Confirm your email' })).toHaveFocus()
  expect(await outlineViolations()).toEqual([])
  expect(onSubmit.mock.calls[0][0]).toEqual({
    name: 'Ada',
    email: 'ada@example.com',
    password: 'a long sample phrase',
    terms: true,
  })

  await button('Use another address').click()
  await expect.element(field('Full name')).toHaveValue('Ada')
})

test('stays on the form when the server refuses', async () => {
  await mount(() => h(VibeSignup, { onSubmit: (_, form) => form.setErrors({ email: 'Taken.' }) }))
  await fillIn()

  await expect.element(field('Work email')).toHaveAccessibleDescription('Taken.')
  await expect.element(field('Work email')).toHaveFocus()
})
