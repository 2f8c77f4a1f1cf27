import type { Component, HTMLAttributes } from 'vue'
import type { IconSource } from '@/components/vibe/icon'
import type { MenuItemStyleProps, MenuItemVariant } from './variants'

/** One row of a menu that is given as data. */
export interface MenuAction {
  label: string
  icon?: IconSource
  shortcut?: string
  variant?: MenuItemVariant
  disabled?: boolean
  /** Makes it a link for the browser to load. */
  href?: string
  /** Makes it a link for the app's router. */
  to?: string | object
  /** Makes it a submenu. */
  items?: MenuEntry[]
  /** Cancel the event to keep the menu open. */
  onSelect?: (event: Event) => void
}

export type MenuEntry = MenuAction | { type: 'separator' } | { type: 'label'; label: string }

/** Where focus goes when a menu opens: to a row, to the menu itself, or nowhere. */
export type MenuStart = 'first' | 'last' | 'menu' | 'trigger'

export interface VibeMenuPartProps {
  /** Merged over the part's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeMenuSurfaceProps extends VibeMenuPartProps {
  /** Where focus goes when it opens. */
  start?: MenuStart
  /** Makes it a submenu, and is called for the arrow key that leads out of it. */
  back?: () => void
  /** A primitive to render, such as `DropdownMenuContent`, in place of Vibe's own panel. */
  content?: Component
}

export interface VibeMenuItemsProps {
  /** Actions, submenus, headings and separators. */
  items: MenuEntry[] | null
}

export interface VibeMenuItemProps extends MenuItemStyleProps, VibeMenuPartProps {
  /** The element or component to render, such as `a` or `RouterLink`. */
  as?: string | Component
  /** An icon before the text: a name, or a component. */
  icon?: IconSource
  /** Keys to show after the text. The menu does not listen for them. */
  shortcut?: string
  /** Show it, but skip it. */
  disabled?: boolean
}

export interface VibeMenuCheckboxItemProps {
  /** Whether it is ticked, for `v-model`. */
  modelValue?: boolean
  /** Whether it starts ticked when there is no `v-model`. */
  defaultValue?: boolean
}

export interface VibeMenuRadioGroupProps {
  /** The chosen value, for `v-model`. */
  modelValue?: string
  /** The value that is chosen at first when there is no `v-model`. */
  defaultValue?: string
}

export interface VibeMenuRadioItemProps {
  /** What the group's value becomes when this is chosen. */
  value: string
}

export interface VibeMenuGroupProps extends VibeMenuPartProps {
  /** A heading, which also names the group. */
  label?: string
}

export interface VibeMenuSubProps {
  /** The text of the row that opens it. */
  label: string
  /** An icon before the text: a name, or a component. */
  icon?: IconSource
  /** Show the row, but skip it. */
  disabled?: boolean
}
