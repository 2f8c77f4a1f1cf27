import type { HTMLAttributes } from 'vue'
import type { MenuEntry } from '@/components/vibe/menu'

export interface VibeMenubarMenuProps {
  /** The text in the bar. */
  label: string
  /** Identifies the menu in the bar's `v-model`. */
  value?: string
  /** The rows as data. They come before any in the default slot. */
  items?: MenuEntry[] | null
  /** Show it, but skip it. */
  disabled?: boolean
}

export interface VibeMenubarProps {
  /** The menus as data. They come before any in the default slot. */
  items?: VibeMenubarMenuProps[] | null
  /** Another name for `items`. */
  menus?: VibeMenubarMenuProps[] | null
  /** The value of the open menu, or an empty string, for `v-model`. */
  modelValue?: string
  /** The menu that starts open when there is no `v-model`. */
  defaultValue?: string
  /** Merged over the bar's own classes; yours win. */
  class?: HTMLAttributes['class']
}
