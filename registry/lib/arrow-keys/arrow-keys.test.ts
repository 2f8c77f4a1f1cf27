import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { mount } from '#test/browser'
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
