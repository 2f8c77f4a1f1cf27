import type { ComputedRef, MaybeRefOrGetter, WritableComputedRef } from 'vue'
import type { DesignTokens, PlatformName } from '@/lib/platform'
import type { ThemeScope } from '@/lib/theme-scope'

export type ThemeMode = 'light' | 'dark' | 'system'

/** Tokens, a platform, or the name of a platform that has been imported. */
export type ThemeSource = DesignTokens | PlatformName

export interface ThemeModeOptions {
  /** The owner's mode. While it is given, nothing is stored. */
  mode?: MaybeRefOrGetter<ThemeMode | undefined>
  /** The mode until the user picks one: `system` for the page, and the outer mode when scoped. */
  defaultMode?: ThemeMode
  /** Where the mode is kept in localStorage: `vibe-mode` for the page. Empty keeps it nowhere. */
  storageKey?: string
  /** Called when the mode is asked to change. */
  onModeChange?: (mode: ThemeMode) => void
}

export interface ThemeProviderOptions extends ThemeModeOptions {
  /** Theme only the element that binds `attrs`, not the page. Nested providers always do. */
  scoped?: boolean
  /** Reading direction, for overlays too. */
  dir?: MaybeRefOrGetter<'ltr' | 'rtl' | undefined>
  /** Called by `setTheme`. */
  onThemeChange?: (theme: ThemeSource | undefined) => void
}

export interface ThemeContext {
  /** The nearest theme that was set. Empty when tokens.css applies as it is. */
  theme: ComputedRef<DesignTokens>
  /** Replace the theme. `undefined` removes it. */
  setTheme: (theme: ThemeSource | undefined) => void
  /** Light, dark or system. It can be written, so it works with `v-model`. */
  mode: WritableComputedRef<ThemeMode>
  /** Whether the mode works out as dark. */
  isDark: ComputedRef<boolean>
  /** Go to the opposite of what is showing. */
  toggleTheme: () => void
}

export interface ThemeProvider extends ThemeContext {
  /** Whether it themes one element rather than the page. */
  isScoped: boolean
  /** What that element binds. */
  attrs: ComputedRef<ThemeScope>
  /** Inline script to render first in that element, until hydration. It prevents a flash. */
  script: ComputedRef<string | undefined>
}
