import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeRangeCalendar } from '.'

const day = (date) => document.querySelector(`[data-date="${date}"]`)
const selected = () => document.querySelectorAll('[aria-selected=true]').length

async function rangeCalendar(props) {
  const onUpdate = vi.fn()
  await mount(() =>
    h(VibeRangeCalendar, { 'defaultMonth': '2030-06', ...props, 'onUpdate:modelValue': onUpdate }),
  )
  return () => onUpdate.mock.calls.flat()
}

test('it previews a range, and takes its ends in either order across months', async () => {
  const chosen = await rangeCalendar({ months: 2 })

  await userEvent.click(day('2030-07-02'))
  await userEvent.hover(day('2030-06-29'))
  expect([selected(), chosen()]).toEqual([4, []])
  await userEvent.click(day('2030-06-28'))

  expect(chosen()).toEqual([{ start: '2030-06-28', end: '2030-07-02' }])
})

test('the month stays put while the other end is looked for', async () => {
  await rangeCalendar()

  await userEvent.click(day('2030-06-12'))
  await userEvent.hover(day('2030-05-27'))
  await expect.element(page.getByRole('grid')).toHaveAccessibleName('June 2030')
  await page.getByRole('button', { name: 'Next month' }).click()
  await userEvent.click(day('2030-07-20'))

  await expect.element(page.getByRole('grid')).toHaveAccessibleName('July 2030')
})

test('keys choose a range, and Escape abandons half of one', async () => {
  const chosen = await rangeCalendar()
  day('2030-06-01').focus()

  await userEvent.keyboard('{Enter}{ArrowDown} {ArrowDown}{Enter}{Escape}')

  expect([selected(), chosen()]).toEqual([8, [{ start: '2030-06-01', end: '2030-06-08' }]])
})
