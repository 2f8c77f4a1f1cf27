import { expect, test, vi } from 'vitest'
import { commands, page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { flavour, mount } from '#test/browser'
import { VibeSelect } from '.'

const options = [
  'Lima',
  { value: 'Lisbon', label: 'Lisbon', disabled: true },
  'London',
  'New Delhi',
  'New York',
  'Évora',
]
const button = page.getByRole('combobox')

async function select(props) {
  const onUpdate = vi.fn()
  await mount(() =>
    h(VibeSelect, { options, 'aria-label': 'City', ...props, 'onUpdate:modelValue': onUpdate }),
  )
  return () => onUpdate.mock.calls.flat()
}

test.each([
  ['{Enter}{ArrowDown}{Enter}', ['New Delhi']],
  [' {ArrowUp} ', ['Lima']],
  ['{ArrowDown}{PageDown}{ArrowDown}{Alt>}{ArrowUp}{/Alt}', ['Évora']],
  ['{ArrowUp}{PageUp}{Tab}', ['Lima']],
  ['{End}{Enter}{Home}{Enter}', ['Évora', 'Lima']],
  ['new y{Enter}e{Enter}ll{Enter}', ['New York', 'Évora', 'London']],
  ['{Enter}{ArrowDown}{Escape}', []],
  ['{Backspace}', [null]],
])('from London, %s chooses %j and leaves it closed', async (keys, values) => {
  const chosen = await select({ defaultValue: 'London', clearable: true })

  await userEvent.keyboard(`{Tab}${keys}`)

  expect(chosen()).toEqual(values)
  await expect.element(button).toHaveAttribute('aria-expanded', 'false')
})

test('the pointer opens, chooses, closes and clears, and focus stays on the button', async () => {
  const chosen = await select({ clearable: true })

  await button.click()
  await page.getByRole('option', { name: 'Lisbon' }).click({ force: true })
  await page.getByRole('option', { name: 'London' }).click()
  await expect.element(button).toHaveTextContent('London')
  await button.click()
  await expect.element(page.getByRole('option', { selected: true })).toHaveTextContent('London')
  await button.click()
  await expect.element(page.getByRole('listbox')).not.toBeInTheDocument()
  await page.getByRole('button', { name: 'Clear' }).click()

  expect(chosen()).toEqual(['London', null])
  await expect.element(button).toHaveFocus()
})

test.each([
  ['select/demos/TimeZones', 'Lisbon'],
  ['option-list/demos/Basic', 'My team'],
])('the server renders the chosen label of %s', async (demo, label) => {
  const { html } = await commands.renderOnServer(`/registry/ui/${demo}.vue`, flavour)

  expect(
    new DOMParser().parseFromString(html, 'text/html').querySelector('button').textContent,
  ).toBe(label)
})

test('readonly, it takes focus and neither opens nor clears', async () => {
  const chosen = await select({ defaultValue: 'London', clearable: true, readonly: true })
  await button.click()
  await userEvent.keyboard('{ArrowDown}n{Enter}{Backspace}')
  expect(button).toHaveFocus()
  expect([page.getByRole('listbox').query(), page.getByRole('button').query()]).toEqual([
    null,
    null,
  ])
  expect(chosen()).toEqual([])
})

test('`null` for options is an empty list', async () => {
  await select({ options: null })
  await button.click()
  await expect.element(page.getByText('No options.')).toBeVisible()
})
