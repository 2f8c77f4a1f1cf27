import type { Component, HTMLAttributes } from 'vue'
import type { ThemeMode, ThemeSource } from '@/composables/use-theme'

export interface VibeThemeProviderProps {
  /** Tokens, a platform, or the name of a preset that has been imported. */
  theme?: ThemeSource
  /** Light, dark or system, for `v-model:mode`. While it is given, nothing is stored. */
  mode?: ThemeMode
  /** The mode until the user picks one: `system` for the page, and the outer mode when scoped. */
  defaultMode?: ThemeMode
  /** Where the mode is kept in localStorage: `vibe-mode` for the page. Empty keeps it nowhere. */
  storageKey?: string
  /** Theme only this element, not the page. A nested provider always does. Read once. */
  scoped?: boolean
  /** Reading direction, for the content and for overlays opened from it. */
  dir?: 'ltr' | 'rtl'
  /** Your Content Security Policy's nonce, for the script that prevents a flash. */
  nonce?: string
  /** The element or component to render. */
  as?: string | Component
  /** Merged over the provider's own classes; yours win. */
  class?: HTMLAttributes['class']
}
