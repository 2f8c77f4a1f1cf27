import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeCalendar } from '.'

const focused = () => document.activeElement.dataset.date
const day = (date) => document.querySelector(`[data-date="${date}"]`)

async function calendar(props) {
  const onUpdate = vi.fn()
  const root = await mount(() =>
    h(VibeCalendar, { 'defaultValue': '2028-01-31', ...props, 'onUpdate:modelValue': onUpdate }),
  )
  root.querySelector('[tabindex="0"]').focus()
  return { root, chosen: () => onUpdate.mock.calls.flat() }
}

test('keys move by day, week, month and year, and choose', async () => {
  const { chosen } = await calendar()

  for (const [keys, date] of [
    ['{PageDown}', '2028-02-29'],
    ['{ArrowRight}', '2028-03-01'],
    ['{ArrowLeft}{ArrowUp}', '2028-02-22'],
    ['{ArrowDown}{Shift>}{PageDown}{/Shift}', '2029-02-28'],
    ['{Enter}{PageUp}{End}', '2029-02-03'],
    ['{Home} ', '2029-01-28'],
  ]) {
    await userEvent.keyboard(keys)
    expect(focused(), keys).toBe(date)
  }
  expect(chosen()).toEqual(['2029-02-28', '2029-01-28'])
})

test.each([
  [{ locale: 'de-DE' }, 'Montag', '2028-01-31'],
  [{ weekStartsOn: 'mon' }, 'Monday', '2028-01-31'],
  [{ locale: 'ar-EG' }, 'السبت', '2028-01-29'],
])('with %j the week starts on %s', async (props, name, start) => {
  const { root } = await calendar(props)

  await userEvent.keyboard('{Home}')

  expect(root.querySelector('th')).toHaveTextContent(name)
  expect(focused()).toBe(start)
})

test('in right-to-left text the arrows mirror and the digits are local', async () => {
  await calendar({ locale: 'ar-EG', dir: 'rtl' })

  await userEvent.keyboard('{ArrowRight}')

  expect([focused(), document.activeElement.textContent]).toEqual(['2028-01-30', '٣٠'])
})

test('limits stop the cursor and the months, and a disabled day is not chosen', async () => {
  const { chosen } = await calendar({
    min: '2028-01-10',
    max: '2028-02-05',
    isDateDisabled: (date) => date === '2028-02-05',
  })

  await userEvent.keyboard('{PageDown}{Enter}')
  expect([focused(), chosen()]).toEqual(['2028-02-05', []])
  await expect.element(page.getByRole('button', { name: 'Next month' })).toBeDisabled()

  await page.getByRole('button', { name: 'Previous month' }).click()
  expect(day('2028-01-09')).toHaveAttribute('aria-disabled', 'true')
})

test('the menus jump to a month and a year, which is announced', async () => {
  const { root } = await calendar()

  await page.getByLabelText('Year').selectOptions('1990')
  await page.getByLabelText('Month', { exact: true }).selectOptions('June')

  await expect.element(page.getByRole('grid', { name: 'June 1990' })).toBeVisible()
  expect(root.querySelector('[aria-live]')).toHaveTextContent('June 1990')
})

test('a value that is not a date shows this month, with today marked', async () => {
  vi.setSystemTime(new Date(2031, 4, 17, 23, 30))

  await calendar({ defaultValue: 'soon' })

  expect(focused()).toBe('2031-05-17')
  expect(day('2031-05-17')).toHaveAttribute('aria-current', 'date')
})
