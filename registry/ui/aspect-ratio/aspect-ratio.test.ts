import { expect, test } from 'vitest'
import { h } from 'vue'
import { mount } from '#test/browser'
import { VibeAspectRatio } from '.'

test.each([
  [undefined, 320],
  [2, 160],
  ['16 / 9', 180],
])('a ratio of %s is %i px high at 320 px, however tall the content', async (ratio, height) => {
  const tall = () => h('div', h('p', { style: 'height: 900px' }))
  const box = await mount(() => h(VibeAspectRatio, { ratio, class: 'w-80' }, tall))

  expect([box.offsetHeight, box.firstElementChild.offsetHeight]).toEqual([height, height])
})
