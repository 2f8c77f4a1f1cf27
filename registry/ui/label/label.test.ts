import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeLabel } from '.'

test('names and focuses its control, without the asterisk in the name', async () => {
  const label = await mount(() => [
    h(VibeLabel, { for: 'email', required: true }, () => 'Email'),
    h('input', { id: 'email' }),
  ])

  await page.getByText('Email').click()

  expect(label.textContent).toBe('Email*')
  await expect.element(page.getByRole('textbox', { name: 'Email', exact: true })).toHaveFocus()
})

test('may wrap its control', async () => {
  const label = await mount(() => h(VibeLabel, () => [h('input', { type: 'checkbox' }), 'Agree']))

  await page.getByText('Agree').click()

  await expect.element(page.getByRole('checkbox', { name: 'Agree' })).toBeChecked()
  expect({ ...label.dataset }).toEqual({ slot: 'label', size: 'md' })
})

test('shows its size and that it is disabled', async () => {
  const label = await mount(() => h(VibeLabel, { size: 'lg', disabled: true }, () => 'Name'))

  expect(getComputedStyle(label)).toMatchObject({ fontSize: '16px', cursor: 'not-allowed' })
})
