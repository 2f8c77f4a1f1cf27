import type { HTMLAttributes } from 'vue'
import type { IconSource } from '@/components/vibe/icon'
import type { TabsStyleProps } from './variants'

export interface TabsEntry {
  /** Also the name of the slot that fills its panel. */
  value: string
  label: string
  icon?: IconSource
  disabled?: boolean
}

export interface VibeTabsPartProps {
  /** Merged over the part's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeTabsProps extends TabsStyleProps, VibeTabsPartProps {
  /** The chosen tab's value, for `v-model`. */
  modelValue?: string
  /** The tab that is chosen at first when there is no `v-model`; else the first enabled one. */
  defaultValue?: string
  /** The tabs as data. Each panel is the slot named by its `value`. */
  items?: TabsEntry[] | null
  /** Names the list of tabs that `items` makes. */
  label?: string
  /** A panel is rendered when first shown and kept, at once, or only while it is shown. */
  panels?: 'lazy' | 'eager' | 'unmounted'
  /** With `manual`, arrow keys move focus and Enter or Space chooses. */
  activation?: 'automatic' | 'manual'
}

export interface VibeTabsTriggerProps extends VibeTabsPartProps {
  /** Pairs the tab with its panel. */
  value: string
  /** Show it, but skip it. */
  disabled?: boolean
}

export interface VibeTabsContentProps extends VibeTabsPartProps {
  /** Pairs the panel with its tab. */
  value: string
}
