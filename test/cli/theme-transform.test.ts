import { readFileSync } from 'node:fs'
import { converter } from 'culori'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { applyTheme, radiusTokens, themeFromColor } from '../../cli/transform/theme/index.ts'
import { cssVars as android } from '../../registry/themes/theme-android/tokens.ts'
import { cssVars as ios } from '../../registry/themes/theme-ios/tokens.ts'

const pristine = readFileSync('registry/themes/tokens/tokens.css', 'utf8')
const none = { light: {}, dark: {} }
const teal = { light: { primary: 'teal' }, dark: { primary: 'aqua' } }
const themes = [
  none,
  teal,
  ios,
  android,
  themeFromColor('tomato'),
  radiusTokens('0'),
  { light: { sidebar: 'snow', radius: '1rem' }, dark: { sidebar: 'black' } },
  { ...none, theme: { 'surface-radius': '2px', 'typeface': 'serif', 'ring': 'red' } },
]
const apply = (css, next, previous) => applyTheme(css, next, previous, pristine)
const changedLines = (css) => css.split('\n').filter((line) => !pristine.split('\n').includes(line))
const oklch = converter('oklch')

describe('themeFromColor', () => {
  test.each([
    'RebeccaPurple',
    ' #f80 ',
    '#0af8',
    'RGB(10, 20, 200)',
    'hsl(-120deg 60% 40%)',
    'hwb(200 10% 20%)',
    'lab(50 40 30)',
    'oklch(0.7 0.9 none)',
    'color(display-p3 0 1 0)',
  ])('%j gives the same tokens for both modes', (color) => {
    const { light, dark } = themeFromColor(color)

    expect(Object.keys(dark)).toEqual(Object.keys(light))
    for (const value of [light, dark].flatMap(Object.values))
      expect(value).toMatch(/^oklch\([\d. ]+\)$/)
  })

  test.each([
    '',
    'blurple',
    'bad',
    '123456',
    '#12',
    'rgb(',
    'rgb(1 2',
    'var(--x)',
    'currentcolor',
    'transparent',
    'red; }',
    'constructor',
  ])('%j is not a colour', (text) => expect(themeFromColor(text)).toBeUndefined())

  test('no text makes it throw', () => {
    const piece = fc.constantFrom(
      'rgb(',
      'color(',
      'oklch(',
      'srgb ',
      '1e999',
      '-1',
      '50%',
      ' ',
      '/',
      ',',
      ')',
      'none',
    )
    const check = (pieces) => !JSON.stringify(themeFromColor(pieces.join('')) ?? '').includes('NaN')

    fc.assert(fc.property(fc.array(piece), check), { seed: 5, numRuns: 3000 })
  })

  test('a colour with enough contrast is used as it is, and one without keeps its hue', () => {
    const [brand, used] = ['#2563eb', themeFromColor('#2563eb').light.primary].map(oklch)
    const yellow = themeFromColor('yellow')

    expect(used.l).toBeCloseTo(brand.l, 2)
    expect(used.c).toBeCloseTo(brand.c, 2)
    expect(oklch(yellow.light.primary).h).toBeCloseTo(oklch('yellow').h, 0)
    expect(oklch(yellow.dark.primary).l).toBeCloseTo(oklch('yellow').l, 2)
  })

  test.each(['black', 'white'])('%s gives a monochrome theme', (color) => {
    const { light, dark } = themeFromColor(color)

    expect(oklch(light.primary).l).toBeLessThan(0.25)
    expect(oklch(dark.primary).l).toBeGreaterThan(0.9)
    expect(oklch(dark.background).c).toBe(0)
  })
})

test.each([
  ['0.75', '0.75rem'],
  ['.5REM', '0.5rem'],
  [' 6px', '6px'],
  ['0', '0rem'],
  ...['', '-1', 'round', '50%', '1 rem', '1rem; color: red'].map((text) => [text, undefined]),
])('the radius %j is %j', (text, radius) => {
  expect(radiusTokens(text)?.theme.radius).toBe(radius)
})

describe('applyTheme', () => {
  test('it changes the lines of its tokens and no others', () => {
    const { css, kept } = apply(pristine, teal)

    expect(changedLines(css)).toEqual(['    --primary: teal;', '    --primary: aqua;'])
    expect(css.split('\n')).toHaveLength(pristine.split('\n').length)
    expect(kept).toEqual([])
  })

  test('a token goes where it takes effect', () => {
    const { css } = apply(pristine, { light: { radius: '3px' }, dark: {}, theme: { ring: 'red' } })

    expect(changedLines(css)).toEqual([
      '    --radius: 3px;',
      '    --ring: red;',
      '    --ring: red;',
    ])
    expect(css.match(/--radius:/g)).toHaveLength(1)
  })

  test('the result depends on the last theme alone, and applying it again changes nothing', () => {
    for (const previous of themes) {
      const before = apply(pristine, previous).css
      for (const next of themes) {
        const expected = { css: apply(pristine, next).css, kept: [] }

        expect(apply(before, next, previous)).toEqual(expected)
        expect(apply(pristine, next, previous)).toEqual(expected)
        expect(apply(expected.css, next, next)).toEqual(expected)
        expect(apply(expected.css, next, previous)).toEqual(expected)
      }
      expect(apply(before, none, previous).css).toBe(pristine)
    }
  })

  test('values that the user changed, added or deleted stay so through later themes', () => {
    const edited = apply(pristine, ios)
      .css.replace(/--primary: .*;/, '--primary: hotpink; /* brand */')
      .replace(/--button-radius: .*;/, '--button-radius: 1px;\n    --mine: 1;')
      .replace(/ +--backdrop: .*\n/, '')

    const themed = apply(edited, android, ios)
    const reset = apply(themed.css, none, android)

    expect(themed.kept.toSorted()).toEqual(['--backdrop', '--button-radius', '--primary'])
    expect(themed.css).toContain(`--primary: ${android.dark.primary};`)
    expect(reset.css.match(/--backdrop:/g)).toHaveLength(1)
    expect(changedLines(reset.css).map((line) => line.trim())).toEqual([
      '--button-radius: 1px;',
      '--mine: 1;',
      '--primary: hotpink; /* brand */',
    ])
  })

  test('formatting is not an edit', () => {
    const formatted = apply(pristine, ios)
      .css.replaceAll("'", '"')
      .replace(/#[\da-f]{6}/g, (hex) => hex.toUpperCase())
      .replace(/\b0\.(\d+)rem/g, '.$10rem')
      .replaceAll(', ', ',\n\t')

    expect(apply(formatted, ios, ios)).toEqual({ css: formatted, kept: [] })
    expect(apply(formatted, android, ios).kept).toEqual([])
  })

  test('it keeps a byte-order mark, CRLF and tabs', () => {
    const restyle = (css) => `\uFEFF${css.replaceAll('\n', '\r\n')}`
    const themed = apply(restyle(pristine), ios).css

    expect(themed).toBe(restyle(apply(pristine, ios).css))
    expect(apply(themed, none, ios).css).toBe(restyle(pristine))
    expect(apply(pristine.replaceAll('  ', '\t'), ios).css).toContain('\n\t\t--typeface: ')
  })

  test('it names the tokens of a block that the user removed', () => {
    expect(apply('/* Moved. */', teal)).toEqual({ css: '/* Moved. */', kept: ['--primary'] })
  })

  test.each([
    { primary: 'red; } body { display: none' },
    { primary: 'red /*' },
    { primary: 'url("' },
    { 'a: 1; --b': 'red' },
  ])('it refuses the token %j', (light) => {
    expect(() => apply(pristine, { light, dark: {} })).toThrow('is not one CSS variable')
  })
})
