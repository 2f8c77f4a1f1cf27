import { describe, expect, onTestFinished, test } from 'vitest'
import { h } from 'vue'
import { contrast, mount } from '#test/browser'

const surfaces = ['background', 'card', 'popover', 'muted', 'secondary', 'accent']
const roles = ['primary', 'destructive', 'success', 'warning', 'info']

describe.each(['light', 'dark'])('%s', (mode) => {
  async function tokens() {
    const style = getComputedStyle(await mount(() => h('div', { class: mode })))
    return (name) => style.getPropertyValue(`--${name}`)
  }

  test('text reaches 4.5:1 on its surface', async () => {
    const token = await tokens()
    const pairs = [
      ...surfaces.flatMap((surface) => [
        ['foreground', surface],
        ['muted-foreground', surface],
      ]),
      ...[...surfaces.slice(1), ...roles].map((name) => [`${name}-foreground`, name]),
    ]

    for (const [text, surface] of pairs) {
      expect(contrast(token(text), token(surface)), `${text} on ${surface}`).toBeGreaterThan(4.5)
    }
  })

  test('control edges and the focus ring reach 3:1', async () => {
    const token = await tokens()

    for (const edge of ['input', 'ring', 'primary']) {
      for (const surface of ['background', 'card', 'popover']) {
        expect(contrast(token(edge), token(surface)), `${edge} on ${surface}`).toBeGreaterThan(3)
      }
    }
  })
})

test('the app keeps its font until a typeface is set', () => {
  const { documentElement: page, body } = document
  const fontWith = (style) => ((page.style.cssText = style), getComputedStyle(body).fontFamily)

  const fonts = ['font-family: serif', 'font-family: serif; --typeface: cursive', ''].map(fontWith)

  expect(fonts.slice(0, 2)).toEqual(['serif', 'cursive'])
})

test('the app keeps a font that it sets in a layer below the tokens', () => {
  const style = document.createElement('style')
  style.textContent = '@layer first { body { font-family: fantasy } }'
  document.head.prepend(style)
  onTestFinished(() => style.remove())

  expect(getComputedStyle(document.body).fontFamily).toBe('fantasy')
})
