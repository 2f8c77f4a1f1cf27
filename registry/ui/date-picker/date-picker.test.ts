import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeDatePicker, VibeDateRangePicker } from '.'
import { dateText, exampleDate } from './date-text'

const input = page.getByRole('textbox').first()
const newYork = { withTime: true, timeZone: 'America/New_York' }

async function picker(props, component = VibeDatePicker) {
  const form = await mount(() =>
    h('form', [h(component, { name: 'd', ...props }), h('button', { type: 'button' })]),
  )
  return { form, sent: () => new FormData(form).getAll('d').join() }
}

async function enter(text) {
  await input.fill(text)
  await userEvent.keyboard('{Tab}{Tab}')
}

test.each([
  [{}, '3/4/2030', '03/04/2030', '2030-03-04'],
  [{ locale: 'de-DE' }, '3 4 2030', '03.04.2030', '2030-04-03'],
  [{ locale: 'de-DE' }, '2030-04-03', '03.04.2030', '2030-04-03'],
  [{ locale: 'ja-JP' }, '２０３０年4月3日', '2030/04/03', '2030-04-03'],
  [{ locale: 'ar-EG' }, '٣/٤/٢٠٣٠', '٠٣\u200f/٠٤\u200f/٢٠٣٠', '2030-04-03'],
  [{ withTime: true }, '3/4/2030 12:05am', '03/04/2030, 12:05 AM', '2030-03-04T00:05'],
  [newYork, '3/10/2030 1:30', '03/10/2030, 1:30 AM', '2030-03-10T01:30:00-05:00'],
  [newYork, '3/10/2030 3:30 p.m.', '03/10/2030, 3:30 PM', '2030-03-10T15:30:00-04:00'],
  [newYork, '11/3/2030 1:30', '11/03/2030, 1:30 AM', '2030-11-03T01:30:00-04:00'],
])('with %j, %s shows as %s and submits %s', async (props, typed, text, value) => {
  const { sent } = await picker(props)

  await enter(typed)

  expect([input.element().value, sent()]).toEqual([text, value])
})

test('every locale reads back the dates and times that it writes', () => {
  for (const locale of [
    'en-US',
    'en-CA',
    'es-MX',
    'fr-CA',
    'fi',
    'hu',
    'vi',
    'ko',
    'zh-TW',
    'th',
    'fa',
    'ar-EG',
    'he',
    'hi',
    'bn',
    'el',
  ]) {
    const { format, read } = dateText(locale, true)
    for (const date of [0, 9, 12, 21].map((hour) => exampleDate.set({ hour }))) {
      expect(String(read(format(date), 1)), `${locale} ${format(date)}`).toBe(String(date))
    }
  }
})

test.each([
  [{}, 'next week', 'Write it like 12/31/2030.'],
  [{}, '3/4/30', 'Write it like 12/31/2030.'],
  [{}, '2/30/2030', 'There is no such date or time.'],
  [{ min: '2030-06-01' }, '05/31/2030', 'Choose 06/01/2030 or later.'],
  [{ max: '2030-06-01' }, '06/02/2030', 'Choose 06/01/2030 or earlier.'],
  [{ isDateDisabled: () => true }, '06/02/2030', 'That date is not available.'],
  [newYork, '3/10/2030 2:30', 'The clocks skip that time on that day.'],
])('with %j, %j stays, blocks the form and is explained', async (props, typed, message) => {
  const { form } = await picker(props)

  await enter(typed)

  await expect.element(input).toHaveAccessibleDescription(message)
  expect([input.element().value, form.checkValidity()]).toEqual([typed, false])
})

test('the calendar opens at the chosen day, and gives focus back', async () => {
  const { sent } = await picker({ defaultValue: '2030-06-12' })

  await userEvent.keyboard('{Tab}{Alt>}{ArrowDown}{/Alt}')
  await expect.element(page.getByRole('button', { name: /June 12/ })).toHaveFocus()
  await userEvent.keyboard('{ArrowDown}{Enter}')
  await expect.element(input).toHaveFocus()
  expect(sent()).toBe('2030-06-19')

  await userEvent.keyboard('{Tab}{Enter}')
  await expect.element(page.getByRole('button', { name: /June 19/ })).toHaveFocus()
  await userEvent.keyboard('{Escape}')
  await expect.element(page.getByRole('button', { name: 'Choose a date' })).toHaveFocus()
})

test('a day across a daylight-saving change keeps the time on the wall', async () => {
  const { sent } = await picker({ ...newYork, defaultValue: '2030-03-09T14:00:00Z' })

  await page.getByRole('button', { name: 'Choose a date' }).click()
  await page.getByRole('button', { name: /March 10/ }).click()
  expect(sent()).toBe('2030-03-10T09:00:00-04:00')
  await page.getByLabelText('Time').fill('17:45')
  await page.getByRole('button', { name: 'Done' }).click()

  expect(sent()).toBe('2030-03-10T17:45:00-04:00')
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument()
})

test('a backward range is explained, and the calendar puts it right', async () => {
  const { sent } = await picker({ defaultMonth: '2030-06' }, VibeDateRangePicker)

  await enter('6/9/2030 - 6/1/2030')
  await expect.element(input).toHaveAccessibleDescription(/must not be after/)
  await page.getByRole('button', { name: 'Choose a date' }).click()
  await page.getByRole('button', { name: /June 9/ }).click()
  await page.getByRole('button', { name: /June 12/ }).click()

  await expect.element(input).toHaveValue('06/09/2030 – 06/12/2030')
  await expect.element(input).not.toHaveAttribute('aria-invalid')
  expect(sent()).toBe('2030-06-09,2030-06-12')
})

test('the input and its calendar both follow the language around them', async () => {
  await mount(() => h('div', { lang: 'de' }, h(VibeDatePicker, { defaultValue: '2030-03-04' })))

  await page.getByRole('button').click()

  await expect.element(input).toHaveValue('04.03.2030')
  await expect.element(page.getByRole('grid')).toHaveAccessibleName('März 2030')
})
