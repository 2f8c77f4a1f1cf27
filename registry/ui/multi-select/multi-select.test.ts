import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeMultiSelect } from '.'

const input = page.getByRole('combobox')

async function multiSelect(props) {
  const form = await mount(() =>
    h('form', h(VibeMultiSelect, { options: ['Bug', 'Design', 'Docs'], name: 'm', ...props })),
  )
  await userEvent.tab()
  return () => new FormData(form).getAll('m')
}

test('Enter chooses and removes, and the list stays open until Escape', async () => {
  const sent = await multiSelect()

  await userEvent.keyboard('doc{Enter}{ArrowUp}{Enter}{ArrowUp}{Enter}{Enter}')

  expect(sent()).toEqual(['Docs', 'Design'])
  await expect.element(input).toHaveAccessibleDescription('Chosen: Docs, Design')
  await expect.element(page.getByRole('listbox')).toHaveAttribute('aria-multiselectable', 'true')
  await userEvent.keyboard('{Escape}')
  await expect.element(page.getByRole('listbox')).not.toBeInTheDocument()
})

test('keys remove chips', async () => {
  const sent = await multiSelect({ defaultValue: ['Bug', 'Design', 'Docs'] })

  await userEvent.keyboard('{Backspace}{ArrowLeft}{ArrowLeft}{Delete}')

  expect(sent()).toEqual(['Design'])
  await expect.element(input).toHaveFocus()
})

test('at the limit, only a chosen option can be pressed', async () => {
  const sent = await multiSelect({ max: 1 })
  const option = (name) => page.getByRole('option', { name })

  await input.click()
  await option('Bug').click()
  await expect.element(option('Docs')).toBeDisabled()
  await option('Bug').click()
  await option('Docs').click()

  expect(sent()).toEqual(['Docs'])
})

test('a loaded option keeps its label after the results move on', async () => {
  const load = async (query) => (query ? [{ value: 7, label: 'Ada' }] : ['Other'])
  await multiSelect({ options: undefined, load, debounce: 0 })

  await userEvent.keyboard('a')
  await page.getByRole('option', { name: 'Ada' }).click()

  await expect.element(page.getByRole('option', { name: 'Other' })).toBeVisible()
  await expect.element(input).toHaveAccessibleDescription('Chosen: Ada')
})
