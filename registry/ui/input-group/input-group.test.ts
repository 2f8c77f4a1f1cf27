import { expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeField } from '@/components/vibe/field'
import { VibeInput } from '@/components/vibe/input'
import { VibeNativeSelect } from '@/components/vibe/native-select'
import { VibeInputGroup, VibeInputGroupAddon, VibeInputGroupButton } from '.'

test('an addon focuses the input, a button keeps its press, and the group wears the ring', async () => {
  const onClick = vi.fn()
  const group = await mount(() =>
    h(VibeInputGroup, () => [
      h(VibeInputGroupAddon, () => 'kg'),
      h(VibeInput),
      h(VibeInputGroupButton, { onClick }, () => 'Go'),
    ]),
  )
  const input = group.querySelector('input')

  await page.getByText('kg').click()
  expect(input).toHaveFocus()
  expect([group, input].map((each) => getComputedStyle(each).outlineStyle)).toEqual([
    'solid',
    'none',
  ])

  await page.getByText('Go').click()
  expect(onClick).toHaveBeenCalledOnce()
  expect(input).not.toHaveFocus()
})

test('a control in an addon leaves the field to the input', async () => {
  await mount(() =>
    h(VibeField, { label: 'Price' }, () =>
      h(VibeInputGroup, () => [
        h(VibeInputGroupAddon, () => h(VibeNativeSelect, { options: ['EUR'] })),
        h(VibeInput),
      ]),
    ),
  )

  expect(page.getByLabelText('Price').element().tagName).toBe('INPUT')
})
