import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeHidden } from '.'

test('takes no room, yet names its parent', async () => {
  const button = await mount(() =>
    h(
      'button',
      h(VibeHidden, () => 'Close'),
    ),
  )

  expect(button).toHaveAccessibleName('Close')
  expect(button.firstElementChild).toMatchObject({ localName: 'span', offsetWidth: 1 })
})

test.each([
  [
    'it',
    () => h(VibeHidden, { as: 'a', href: '#main', focusable: true, class: 'p-4' }, () => 'Skip'),
  ],
  ['its child', () => h(VibeHidden, { focusable: true }, () => h('a', { href: '#main' }, 'Skip'))],
])('a focusable one shows only while %s has focus', async (_, render) => {
  const hidden = await mount(() => [render(), h('button', 'Next')])
  expect(hidden.offsetWidth).toBe(1)

  await userEvent.tab()
  expect(hidden.offsetWidth).toBeGreaterThan(20)

  await userEvent.tab()
  expect(hidden.offsetWidth).toBe(1)
})
