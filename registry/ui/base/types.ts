import type { Component } from 'vue'
import type { AffordanceSettings, AffordanceState } from '@/composables/use-affordances'
import type { Layout, LayoutName, PlatformInterface, PlatformName } from '@/lib/platform'

export interface VibeBaseProps extends AffordanceSettings {
  /** A platform, or the name of a preset that has been imported. It feeds `layout`. */
  theme?: PlatformName | PlatformInterface
  /** The element or component to render. */
  as?: string | Component
}

export interface VibeBaseSlotProps {
  /** The states that hold now, such as `['hovered', 'pressed']`. */
  state: AffordanceState[]
  /** The value that sliding moves. */
  value: number
  /** The names that `layout` takes. */
  layouts: readonly LayoutName[]
  /** The theme's styles at one size. With no theme, every style is empty. */
  layout: (name: LayoutName) => Layout
}
