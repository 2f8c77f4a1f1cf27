import { expect, test } from 'vitest'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeDivider } from '.'

test('is a one-pixel separator across its container', async () => {
  const divider = await mount(() => h(VibeDivider, { ariaLabel: 'End of results' }))

  expect(divider).toHaveRole('separator')
  expect(divider).toHaveAccessibleName('End of results')
  expect([divider.offsetWidth, divider.offsetHeight]).toEqual([document.body.offsetWidth, 1])
})

test('a vertical one takes the height of its row', async () => {
  const row = await mount(() =>
    h(
      'div',
      { style: 'display: flex; align-items: center; height: 60px' },
      h(VibeDivider, { orientation: 'vertical' }),
    ),
  )
  const divider = row.firstElementChild

  expect(divider).toHaveAttribute('aria-orientation', 'vertical')
  expect([divider.offsetWidth, divider.offsetHeight]).toEqual([1, 60])
})

test('a caption names it and has a line on each side', async () => {
  const divider = await mount(() => h(VibeDivider, () => 'or'))
  const [before, after] = ['::before', '::after'].map((side) => getComputedStyle(divider, side))

  expect(divider).toHaveAccessibleName('or')
  expect([before.borderTopWidth, after.borderTopWidth]).toEqual(['1px', '1px'])
  expect(parseFloat(before.width)).toBeCloseTo(parseFloat(after.width), 0)
})
