import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { cdp } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeCombobox } from '.'

const options = ['Lima', 'London', 'Zürich', '東京']
const input = page.getByRole('combobox')
const texts = () =>
  page
    .getByRole('option')
    .elements()
    .map((option) => option.textContent)

async function combobox(props) {
  const form = await mount(() =>
    h('form', [h(VibeCombobox, { options, name: 'c', ...props }), h('button', { type: 'button' })]),
  )
  await userEvent.tab()
  return { form, sent: () => new FormData(form).get('c') }
}

test.each([
  ['{ArrowDown}{ArrowDown}{Enter}', 'London'],
  ['{ArrowUp}{ArrowUp}{Enter}', 'Zürich'],
  ['{Alt>}{ArrowDown}{/Alt}{PageDown}{PageUp}{Enter}', 'Lima'],
  ['{ArrowDown}{Alt>}{ArrowUp}{/Alt}', ''],
  ['ZUR{Enter}', 'Zürich'],
  ['london{Tab}', 'London'],
  ['lim{Enter}xx{Escape}{Escape}', 'Lima'],
  ['lim{Enter}{Backspace>4/}{Tab}', ''],
])('%s shows and submits %j', async (keys, value) => {
  const { sent } = await combobox()

  await userEvent.keyboard(keys)

  await expect.element(input).toHaveValue(value)
  await expect.element(input).toHaveAttribute('aria-expanded', 'false')
  expect(sent()).toBe(value)
})

test('the button opens the whole list, and a press chooses', async () => {
  const { sent } = await combobox({ defaultValue: 'Lima' })

  await page.getByRole('button', { name: 'Show options' }).click()
  await page.getByRole('option', { name: 'London' }).click()

  expect(sent()).toBe('London')
  await expect.element(input).toHaveFocus()
})

test('text that matches nothing stays, clears the value and blocks the form', async () => {
  const { form, sent } = await combobox({ defaultValue: 'Lima' })

  await input.fill('Atlantis')
  await expect.element(form.querySelector('[aria-live]')).toHaveTextContent('No matches.')
  await userEvent.tab()

  await expect.element(input).toHaveAccessibleDescription('Choose an option from the list.')
  expect([input.element().value, sent(), form.checkValidity()]).toEqual(['Atlantis', '', false])
})

test('with allowCustom, any text is the value', async () => {
  const { form, sent } = await combobox({ allowCustom: true })

  await userEvent.keyboard('Lim{Tab}')

  expect([input.element().value, sent(), form.checkValidity()]).toEqual(['Lim', 'Lim', true])
})

test('it filters during composition, when Enter chooses nothing', async () => {
  const { sent } = await combobox()

  await cdp().send('Input.imeSetComposition', { text: '東', selectionStart: 1, selectionEnd: 1 })
  await expect.poll(texts).toEqual(['東京'])
  await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter' })
  expect(sent()).toBe('')

  await cdp().send('Input.insertText', { text: '東' })
  await userEvent.keyboard('{Enter}')
  expect(sent()).toBe('東京')
})

test('loading drops stale answers, reports failure and keeps the chosen label', async () => {
  const requests = {}
  const load = (query, signal) => (requests[query] = { ...Promise.withResolvers(), signal }).promise
  const { sent } = await combobox({ options: undefined, load, debounce: 0 })
  const type = (key, query) =>
    userEvent.keyboard(key).then(() => expect.poll(() => requests[query]).toBeDefined())

  await type('a', 'a')
  await type('d', 'ad')
  requests.ad.resolve([{ value: 7, label: 'Ada' }])
  requests.a.resolve(['Stale'])
  await expect.poll(texts).toEqual(['Ada'])
  expect(requests.a.signal.aborted).toBe(true)

  await type('{Enter}{ArrowDown}', '')
  requests[''].reject(new Error('Offline'))
  await expect
    .element(page.getByRole('paragraph').filter({ hasText: 'could not be loaded' }))
    .toBeVisible()
  expect([input.element().value, sent()]).toEqual(['Ada', '7'])
})
