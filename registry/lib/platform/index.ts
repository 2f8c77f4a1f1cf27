import { warnOf } from '@/lib/warn'
import { createLayout } from './platform-layout'
import type { DesignTokens, PlatformDefinition, PlatformInterface } from './platform-types'
import type { TokenValues } from './platform-types'

export type * from './platform-types'

/** The presets, and any name that you give to `definePlatform`. */
export type PlatformName = 'ios' | 'macos' | 'tvos' | 'android' | 'windows' | 'gtk' | (string & {})

// Platforms add themselves, so a name bundles only the ones that the app imports.
const platforms = new Map<string, PlatformInterface>()

/** Makes a platform from its tokens, and lets `theme` props find it by name. */
export function definePlatform(definition: PlatformDefinition): PlatformInterface {
  const modes = tokensByMode(definition)
  const platform: PlatformInterface = {
    ...definition,
    layout: (name, state) => createLayout(name, state, modes, definition.feedback),
  }
  platforms.set(platform.name, platform)
  return platform
}

/** Looks a name up, and lets an object through. */
export function resolvePlatform<Theme extends object>(
  theme: PlatformName | Theme | undefined,
): PlatformInterface | Theme | undefined {
  if (typeof theme !== 'string') return theme
  if (theme && !platforms.has(theme)) {
    warnOf(`No theme "${theme}" is loaded. Import its theme-${theme} item once.`)
  }
  return platforms.get(theme)
}

/** Themes made for shadcn list their shape and type under `light` alone. */
const isModeless = /radius$|^(?:control|focus-ring|motion|font)-|^typeface$/

/** Every token that a theme sets in each mode. */
export function tokensByMode(tokens: DesignTokens): { light: TokenValues; dark: TokenValues } {
  const modeless = Object.entries(tokens.light ?? {}).filter(([name]) => isModeless.test(name))

  return {
    light: { ...tokens.theme, ...tokens.light },
    dark: { ...tokens.theme, ...Object.fromEntries(modeless), ...tokens.dark },
  }
}
