import { contrast, displayable, formatShade, parseShade, type Shade } from './colors.ts'
import type { ThemeTokens } from './types.ts'

// WCAG's 4.5 and 3, with room for rounding to 8-bit channels.
const textContrast = 4.6
const edgeContrast = 3.1

/** Below this chroma a colour reads as grey, and its hue means nothing. */
const greyChroma = 0.02

/** The lightness and chroma of each neutral. They follow the default tokens. */
const neutrals = {
  light: {
    'background': [1, 0],
    'foreground': [0.21, 0.012],
    'card': [1, 0],
    'popover': [1, 0],
    'secondary': [0.955, 0.008],
    'secondary-foreground': [0.27, 0.014],
    'muted': [0.97, 0.005],
    'muted-foreground': [0.5, 0.018],
    'accent': [0.955, 0.01],
    'border': [0.915, 0.008],
    'input': [0.64, 0.014],
  },
  dark: {
    'background': [0.17, 0.008],
    'foreground': [0.96, 0.004],
    'card': [0.205, 0.01],
    'popover': [0.235, 0.011],
    'secondary': [0.285, 0.012],
    'secondary-foreground': [0.94, 0.005],
    'muted': [0.25, 0.011],
    'muted-foreground': [0.73, 0.016],
    'accent': [0.295, 0.014],
    'border': [0.31, 0.012],
    'input': [0.54, 0.016],
  },
} as const

type Mode = keyof typeof neutrals

/** Steps away from the page's own lightness until `passes`. Black and white always do. */
function adjust(start: Shade, mode: Mode, passes: (shade: Shade) => boolean): Shade {
  const step = mode === 'light' ? -0.005 : 0.005
  for (let l = start.l; ; l += step) {
    const shade = displayable({ ...start, l })
    if (passes(shade) || (mode === 'light' ? l <= 0 : l >= 1)) return shade
  }
}

/** Where the accent starts from. In dark mode a deep colour is lifted, as the default's is. */
function startingShade(brand: Shade, mode: Mode): Shade {
  if (brand.c >= greyChroma) {
    return mode === 'light' ? brand : { ...brand, l: Math.max(brand.l, 0.7) }
  }
  // Black on black and white on white would end as a dull grey, so they swap ends.
  const l = mode === 'light' ? Math.min(brand.l, 1.2 - brand.l) : Math.max(brand.l, 0.97 - brand.l)
  return { ...brand, l }
}

function modeTokens(brand: Shade, mode: Mode): Record<string, string> {
  const isGrey = brand.c < greyChroma
  const tint = ([l, c]: readonly [number, number]): Shade =>
    displayable({ l, c: isGrey ? 0 : c, h: brand.h })

  // The popover is the surface nearest to the accent in both modes.
  const surface = tint(neutrals[mode].popover)
  const standsOut = (shade: Shade): boolean => contrast(shade, surface) >= edgeContrast
  const textOn = (shade: Shade): Shade | undefined =>
    [tint([1, 0]), tint([0.17, 0.03])].find((text) => contrast(text, shade) >= textContrast)

  const primary = adjust(
    startingShade(brand, mode),
    mode,
    (shade) => standsOut(shade) && !!textOn(shade),
  )
  const foreground = tint(neutrals[mode].foreground)
  const series = [130, 220, 60, 290].map((turn, index): [string, Shade] => {
    const start = { l: mode === 'light' ? 0.6 : 0.74, c: 0.13, h: (isGrey ? 120 : brand.h) + turn }
    return [`chart-${index + 2}`, adjust(start, mode, standsOut)]
  })

  const shades: Record<string, Shade> = {
    ...Object.fromEntries(Object.entries(neutrals[mode]).map(([name, pair]) => [name, tint(pair)])),
    'card-foreground': foreground,
    'popover-foreground': foreground,
    'accent-foreground': foreground,
    'primary': primary,
    'primary-foreground': textOn(primary) ?? surface,
    'ring': primary,
    'chart-1': primary,
    ...Object.fromEntries(series),
  }
  return Object.fromEntries(
    Object.entries(shades).map(([name, shade]) => [name, formatShade(shade)]),
  )
}

/**
 * A light and a dark theme around a brand colour, or `undefined` when it is not a colour. The hue
 * is kept; lightness moves only as far as contrast needs. Status colours keep their meaning.
 */
export function themeFromColor(color: string): ThemeTokens | undefined {
  const parsed = parseShade(color)
  if (!parsed) return undefined
  const brand = displayable(parsed)
  return { light: modeTokens(brand, 'light'), dark: modeTokens(brand, 'dark') }
}
