import fc from 'fast-check'
import { expect, test } from 'vitest'
import { h } from 'vue'
import { mount, textContrast } from '#test/browser'
import { colorFromString, readableTextColor } from '.'

test('text is readable on 500 seeded backgrounds', async () => {
  const backgrounds = [
    ...fc.sample(fc.stringMatching(/^#[0-9a-f]{6}$/), { seed: 1, numRuns: 250 }),
    ...fc.sample(fc.string(), { seed: 1, numRuns: 250 }).map(colorFromString),
  ]
  const swatch = (color) =>
    h('i', { title: color, style: { backgroundColor: color, color: readableTextColor(color) } })
  const root = await mount(() => h('div', backgrounds.map(swatch)))

  for (const element of root.children) {
    expect(textContrast(element), element.title).toBeGreaterThanOrEqual(4.5)
  }
})

test('the same text always has the same colour', () => {
  expect(colorFromString('a')).toBe('oklch(0.52 0.13 340)')
  expect(colorFromString('b')).not.toBe(colorFromString('a'))
})
