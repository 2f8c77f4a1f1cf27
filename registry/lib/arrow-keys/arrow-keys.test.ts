import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { mount } from '#test/browser'
import { walk } from '@/lib/arrow-keys'
import Basic from './demos/Basic.vue'

test.each([
  ['ltr', '{ArrowRight}', 'Copy'],
  ['rtl', '{ArrowRight}', 'Paste'],
  ['ltr', '{End}{ArrowRight}', 'Cut'],
  ['ltr', '{ArrowLeft}{Home}', 'Cut'],
  ['ltr', '{ArrowDown}{Control>}{End}{/Control}', 'Cut'],
])('in %s, %s ends on %s', async (dir, keys, name) => {
  document.documentElement.dir = dir
  await mount(Basic)
  await userEvent.keyboard(`{Tab}${keys}`)
  expect(document.activeElement).toHaveAccessibleName(name)
})

test.each([
  [-1, 1, {}, 1],
  [-1, -1, {}, 3],
  [1, 1, {}, 3],
  [3, 1, {}, 3],
  [3, 1, { loop: true }, 1],
  [1, -1, { loop: true }, 3],
  [1, 10, { loop: true }, 3],
  [3, -Infinity, {}, 1],
  [2, 0, {}, 3],
  [0, 1, { count: 0 }, -1],
  [0, 1, { isSkipped: () => true, loop: true }, -1],
])('with the even of five entries skipped, from %i by %f with %j is %i', (from, step, how, to) => {
  expect(walk(from, step, { count: 5, isSkipped: (index) => index % 2 === 0, ...how })).toBe(to)
})
