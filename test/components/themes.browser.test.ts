import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { page } from 'vitest/browser'
import { h, render } from 'vue'
import { contrast, mount, settle, textContrast } from '#test/browser'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeButton } from '@/components/vibe/button'
import { VibePopover } from '@/components/vibe/popover'
import { androidTheme } from '@/components/vibe/theme-android'
import { gtkTheme } from '@/components/vibe/theme-gtk'
import { iosTheme } from '@/components/vibe/theme-ios'
import { macosTheme } from '@/components/vibe/theme-macos'
import { VibeThemeProvider } from '@/components/vibe/theme-provider'
import { tvosTheme } from '@/components/vibe/theme-tvos'
import { windowsTheme } from '@/components/vibe/theme-windows'
import { themeFromColor } from '../../cli/transform/theme/from-color.ts'
import { colorPairs } from '../conformance/color-pairs'

const presets = [iosTheme, macosTheme, tvosTheme, androidTheme, windowsTheme, gtkTheme]
const modes = ['light', 'dark']

/** Paints every pair with the real utilities, and gives a way to find those that fall short. */
async function paintPairs(mode) {
  const names = [...new Set(colorPairs.flatMap(({ front, back }) => [front, back]))]
  const root = await mount(() =>
    h(
      'div',
      { class: mode },
      names.map((name) => h('i', { class: [name, 'hidden'] })),
    ),
  )

  return (tokens) => {
    root.style.cssText = Object.entries(tokens)
      .map(([name, value]) => `--${name}: ${value}`)
      .join(';')
    const colors = new Map(
      names.map((name, index) => [name, getComputedStyle(root.children[index]).backgroundColor]),
    )
    return colorPairs.flatMap(({ front, back, atLeast }) => {
      const ratio = contrast(colors.get(front), colors.get(back))
      return ratio >= atLeast ? [] : `${front} on ${back}: ${ratio.toFixed(2)}`
    })
  }
}

describe.each(modes)('contrast in %s', (mode) => {
  test.each([{ name: 'default' }, ...presets])('$name', async (preset) => {
    expect((await paintPairs(mode))({ ...preset[mode] })).toEqual([])
  })

  test('1,000 seeded brand colours, and the extremes', { timeout: 180_000 }, async () => {
    const shortfalls = await paintPairs(mode)
    const channel = fc.noBias(fc.integer({ min: 0, max: 255 }))
    const seeded = fc.sample(fc.tuple(channel, channel, channel), { seed: 11, numRuns: 1000 })
    const extremes = 'yellow black white gray red lime blue cyan magenta ivory navy #010'.split(' ')

    // The check can fail: yellow as it is does not pass in either mode.
    expect(shortfalls({ 'primary': 'yellow', 'primary-foreground': 'white' })).not.toEqual([])
    for (const color of [...extremes, ...seeded.map((rgb) => `rgb(${rgb})`)]) {
      expect(shortfalls(themeFromColor(color)[mode]), color).toEqual([])
    }
  })

  test.each(presets)('the text of $name’s own styles, in every tint and state', async (preset) => {
    const samples = [[], ['hovered'], ['pressed'], ['toggled']].flatMap((state) => {
      const { style, styles, tints } = preset.layout('medium', state)
      return styles
        .filter((name) => 'color' in style(name))
        .flatMap((name) =>
          tints.map((tint) =>
            h(
              'p',
              { style: { ...style(name, tint), display: 'none' } },
              `${name} ${tint} ${state}`,
            ),
          ),
        )
    })
    const root = await mount(() =>
      h('div', { class: mode, style: { background: preset[mode].background } }, samples),
    )

    const faint = [...root.children].filter((sample) => textContrast(sample) < 4.5)
    expect(faint.map((sample) => sample.textContent)).toEqual([])
  })
})

test('presets set the same tokens, so that one nested in another hides it whole', () => {
  const names = ({ theme, light, dark }) => [theme, light, dark].map(Object.keys)

  for (const preset of presets) expect(names(preset)).toEqual(names(iosTheme))
})

test('through tokens alone, each preset gives a button its own size, surface and colour', async () => {
  const root = await mount(() => h('div'))
  onTestFinished(() => render(null, root))
  const looks = []

  for (const theme of presets) {
    render(
      h(VibeThemeProvider, { scoped: true, theme }, () => h(VibeButton, () => 'Go')),
      root,
    )
    await settle()
    const { height, backgroundColor } = getComputedStyle(root.querySelector('button'))
    looks.push(height, backgroundColor, getComputedStyle(root.firstElementChild).backgroundColor)
  }

  expect(new Set(looks).size).toBe(presets.length * 3)
})

test('a popover keeps the preset, mode and direction of its provider', async () => {
  const slots = {
    trigger: () => h(VibeButton, () => 'Share'),
    default: () => h(VibeButton, () => 'Copy'),
  }
  const scope = { scoped: true, theme: androidTheme, mode: 'dark', dir: 'rtl' }
  const root = await mount(() =>
    h(VibeThemeProvider, scope, () => h(VibePopover, { title: 'Link' }, slots)),
  )

  await page.getByText('Share').click()
  await expect.element(page.getByText('Copy')).toBeVisible()
  const copy = page.getByText('Copy').element()

  expect(root).not.toContainElement(copy)
  expect(getComputedStyle(copy)).toMatchObject({
    height: '40px',
    direction: 'rtl',
    backgroundColor: 'rgb(208, 188, 255)',
  })
})

test('a stylesheet in shadcn’s format restyles Vibe in both modes', async () => {
  const css = `
    :root { --background: #fffbeb; --primary: oklch(0.5 0.15 45); --primary-foreground: #fffbeb; --radius: 0.125rem }
    .dark { --background: #1c1917; --primary: hsl(38 92% 50%); --primary-foreground: #1c1917 }`
  const root = await mount(() =>
    h('div', [h(VibeButton, () => 'Go'), h(VibeBadge, { label: 'New' })]),
  )
  const [button, badge] = [...root.children].map((child) => getComputedStyle(child))
  const defaultBadge = badge.backgroundColor

  await mount(() => h('style', css))
  await settle()
  expect(button).toMatchObject({ backgroundColor: 'oklch(0.5 0.15 45)', borderRadius: '2px' })
  expect(badge.backgroundColor).not.toBe(defaultBadge)

  document.documentElement.className = 'dark'
  await settle()
  expect(button).toMatchObject({ backgroundColor: 'rgb(245, 159, 10)', color: 'rgb(28, 25, 23)' })
  expect(textContrast(root.lastElementChild)).toBeGreaterThan(4.5)
})
