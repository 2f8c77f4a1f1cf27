import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeTextarea } from '.'

test('it grows line by line up to its limit, then scrolls', async () => {
  const textarea = await mount(() => h(VibeTextarea, { autoResize: true, rows: 1, maxRows: 3 }))
  expect(textarea.offsetHeight).toBe(36)

  await userEvent.type(textarea, 'a{Enter}b')
  expect([textarea.offsetHeight, textarea.value]).toEqual([56, 'a\nb'])

  await userEvent.keyboard('{Enter}{Enter}{Enter}')
  expect([textarea.offsetHeight, textarea.style.overflowY]).toEqual([76, 'auto'])
})
