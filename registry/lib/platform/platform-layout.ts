import type { CSSProperties } from 'vue'
import { platformStyles, type StyleContext } from './platform-styles'
import type { ColorRole, Layout, LayoutName, PlatformDefinition } from './platform-types'
import type { StyleName, TintName, TokenName, TokenValues } from './platform-types'

const roles: Record<TintName, ColorRole | undefined> = {
  none: undefined,
  active: 'primary',
  progress: 'info',
  success: 'success',
  warn: 'warning',
  fail: 'destructive',
}

const sizes: Record<LayoutName, { height?: TokenName; scale: number }> = {
  inline: { scale: 0.9 },
  small: { height: 'control-height-sm', scale: 0.9 },
  medium: { height: 'control-height', scale: 1 },
  large: { height: 'control-height-lg', scale: 1.15 },
}

/** Leaves the choice of colours to the browser, so that the server need not know the mode. */
function inBothModes(light: CSSProperties, dark: CSSProperties): CSSProperties {
  const colors: Record<string, string> = {}
  for (const key of ['color', 'backgroundColor', 'borderColor'] as const) {
    if (light[key] !== dark[key]) colors[key] = `light-dark(${light[key]}, ${dark[key]})`
  }
  return { ...light, ...colors }
}

export function createLayout(
  layout: LayoutName,
  state: readonly string[],
  modes: { light: TokenValues; dark: TokenValues },
  feedback: PlatformDefinition['feedback'] = {},
): Layout {
  function styleIn(values: TokenValues, name: StyleName, tint: TintName): CSSProperties {
    const token: StyleContext['token'] = (key, fallback) =>
      values[key] ?? (fallback ? `var(--${key}, ${fallback})` : `var(--${key})`)
    const { height, scale } = sizes[layout]
    const active = Object.entries(feedback).filter(([when]) => state.includes(when))

    return platformStyles[name]({
      token,
      is: (when) => state.includes(when),
      role: roles[tint],
      height: height ? token(height) : '1.5em',
      scale,
      feedback: Object.assign({}, ...active.map(([, style]) => style)),
    })
  }

  return {
    style(name, tint = 'none', darkMode) {
      if (darkMode !== undefined) return styleIn(darkMode ? modes.dark : modes.light, name, tint)
      return inBothModes(styleIn(modes.light, name, tint), styleIn(modes.dark, name, tint))
    },
    styles: Object.keys(platformStyles) as StyleName[],
    tints: Object.keys(roles) as TintName[],
    modes: ['light', 'dark'],
  }
}
