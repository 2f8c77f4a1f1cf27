import { expect, test } from 'vitest'
import { h } from 'vue'
import { mount } from '#test/browser'
import { definePlatform, resolvePlatform } from '.'

const forest = definePlatform({
  name: 'forest',
  light: { card: 'rgb(1, 2, 3)' },
  dark: { card: 'rgb(4, 5, 6)' },
  feedback: { pressed: { translate: '0 1px' } },
})

async function rendered(style, mode) {
  return getComputedStyle(await mount(() => h('div', { class: mode, style })))
}

test('it is found by name', () => {
  expect([resolvePlatform('forest'), resolvePlatform(forest)]).toEqual([forest, forest])
})

test.each([
  ['light', undefined, 'rgb(1, 2, 3)'],
  ['dark', undefined, 'rgb(4, 5, 6)'],
  ['light', true, 'rgb(4, 5, 6)'],
  ['dark', false, 'rgb(1, 2, 3)'],
])('on a %s page with darkMode %s, a surface is %s', async (mode, darkMode, color) => {
  const style = forest.layout('medium', []).style('bgSurface', 'none', darkMode)

  expect((await rendered(style, mode)).backgroundColor).toBe(color)
})

test('what it leaves out comes from the page, and its feedback follows the state', async () => {
  const button = (size, state) => rendered(forest.layout(size, state).style('bgButton'))

  expect(await button('small', [])).toMatchObject({
    minHeight: '32px',
    borderRadius: '8px',
    translate: 'none',
  })
  expect(await button('large', ['pressed'])).toMatchObject({
    minHeight: '44px',
    translate: '0px 1px',
  })
})
