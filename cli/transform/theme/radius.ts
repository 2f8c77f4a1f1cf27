import type { ThemeTokens } from './types.ts'

const length = /^\+?(\d*\.?\d+)(px|r?em|r?ex|r?ch|r?lh|pt|pc|in|cm|mm|q|[sld]?v(?:w|h|min|max))?$/

/** The tokens for a corner radius: a CSS length, or a bare number of rem. */
export function radiusTokens(radius: string): ThemeTokens | undefined {
  const [, amount, unit = 'rem'] = length.exec(radius.trim().toLowerCase()) ?? []
  if (amount === undefined) return undefined

  // Zero keeps its unit, since `calc(0 * 1.5)` is a number and not a length.
  const theme = {
    'radius': `${Number(amount)}${unit}`,
    // A preset sets these for itself. `initial` unsets them, and they follow the radius again.
    'button-radius': 'initial',
    'control-radius': 'initial',
    'surface-radius': 'initial',
  }
  return { light: {}, dark: {}, theme }
}
