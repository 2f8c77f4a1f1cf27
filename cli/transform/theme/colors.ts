import * as culori from 'culori/fn'

/** Lightness, chroma and hue in OKLCH. */
export interface Shade {
  l: number
  c: number
  h: number
}

let hasColorSpaces = false

/** Loaded on first use, so that importing this module has no effect and bundlers can drop it. */
function loadColorSpaces(): void {
  if (hasColorSpaces) return
  hasColorSpaces = true
  const spaces = [
    [culori.modeRgb, culori.modeLrgb, culori.modeHsl, culori.modeHwb],
    [culori.modeLab, culori.modeLch, culori.modeOklab, culori.modeOklch],
    [culori.modeP3, culori.modeA98, culori.modeProphoto, culori.modeRec2020],
    [culori.modeXyz50, culori.modeXyz65],
  ]
  for (const space of spaces.flat()) culori.useMode(space)
}

/** Reads any CSS colour that stands alone and can be seen. Its opacity is dropped. */
export function parseShade(text: string): Shade | undefined {
  loadColorSpaces()
  const css = text.trim().toLowerCase()
  // culori reads hex digits with no `#`, which would make colours of "bad" and "123".
  if (/^[\da-f]+$/.test(css)) return undefined

  try {
    const color = culori.converter('oklch')(css)
    if (!color || color.alpha === 0) return undefined
    const { l = 0, c = 0, h = 0 } = color
    return Number.isFinite(l + c + h) ? { l, c, h: ((h % 360) + 360) % 360 } : undefined
  } catch {
    // culori throws on some unfinished functions, where it returns nothing for others.
    return undefined
  }
}

/** The nearest shade inside sRGB, rounded as it will be written, so that checks hold for the CSS. */
export function displayable({ l, c, h }: Shade): Shade {
  loadColorSpaces()
  const rounded = {
    l: Number(Math.min(Math.max(l, 0), 1).toFixed(3)),
    h: Number((h % 360).toFixed(1)),
  }
  const inside = culori.clampChroma({ mode: 'oklch', c: Math.min(c, 0.4), ...rounded }, 'oklch')
  return { ...rounded, c: Math.floor(inside.c * 1000 + 1e-6) / 1000 }
}

export function contrast(one: Shade, other: Shade): number {
  return culori.wcagContrast({ mode: 'oklch', ...one }, { mode: 'oklch', ...other })
}

export function formatShade({ l, c, h }: Shade): string {
  return `oklch(${l} ${c} ${c === 0 ? 0 : h})`
}
