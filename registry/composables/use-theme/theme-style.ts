import type { TokenValues } from '@/lib/platform'

export interface ModeTokens {
  light: TokenValues
  dark: TokenValues
}

/** Tokens as CSS variables. */
export function tokenVariables(values: TokenValues): Record<string, string> {
  const entries = Object.entries(values).filter(([, value]) => value)
  return Object.fromEntries(entries.map(([name, value]) => [`--${name}`, value]))
}

/**
 * The inline style that themes an element. A token with a value for each mode holds both and lets
 * CSS choose, so the server's HTML is right in either mode.
 */
export function scopedThemeStyle(tokens: ModeTokens, isDark: boolean): Record<string, string> {
  const light = tokenVariables(tokens.light)
  const dark = tokenVariables(tokens.dark)
  const style = { ...(isDark ? dark : light) }

  for (const [name, value] of Object.entries(light)) {
    if (dark[name] && dark[name] !== value) {
      style[name] = `var(--if-light, ${value}) var(--if-dark, ${dark[name]})`
    }
  }
  if (style['--typeface']) style['font-family'] = 'var(--typeface)'
  return style
}
