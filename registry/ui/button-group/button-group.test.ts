import { expect, test } from 'vitest'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeButton } from '@/components/vibe/button'
import { VibeToggle } from '@/components/vibe/toggle'
import { VibeButtonGroup } from '.'

test.each([
  ['ltr', ['8px 0px 0px 8px', '0px', '0px 8px 8px 0px']],
  ['rtl', ['0px 8px 8px 0px', '0px', '8px 0px 0px 8px']],
])('in %s, only the outer corners are round', async (dir, corners) => {
  const group = await mount(() =>
    h(VibeButtonGroup, { dir, label: 'Tools' }, () => [
      h(VibeButton),
      h(VibeButton),
      h(VibeToggle, { name: 'a', defaultValue: true }),
    ]),
  )

  expect(
    [...group.querySelectorAll('button')].map((each) => getComputedStyle(each).borderRadius),
  ).toEqual(corners)
  expect(group).toHaveAccessibleName('Tools')
})
