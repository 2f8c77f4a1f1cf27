import type { HTMLAttributes } from 'vue'
import type { IconSource } from '@/components/vibe/icon'
import type { LinkRoute } from '@/components/vibe/link'
import type { SidebarStyleProps } from './variants'

export interface VibeSidebarPartProps {
  /** Merged over the part's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeSidebarProps extends SidebarStyleProps, VibeSidebarPartProps {
  /** Tells several sidebars apart, for their triggers and their remembered state. */
  name?: string
  /** Whether it is collapsed on a wide screen, for `v-model:collapsed`. */
  collapsed?: boolean
  /** Whether it starts collapsed when `collapsed` is not bound and nothing is remembered. */
  defaultCollapsed?: boolean
  /** Keep the state in `localStorage` between visits. */
  remember?: boolean
  /** The landmark's name: "Sidebar" unless set. */
  navLabel?: string
}

export interface VibeSidebarTriggerProps extends VibeSidebarPartProps {
  /** The `name` of the sidebar that it toggles. */
  name?: string
  /** The button's name: "Toggle sidebar" unless set. */
  toggleLabel?: string
}

export interface VibeSidebarGroupProps extends VibeSidebarPartProps {
  /** A heading, which also names the group. */
  label?: string
}

export interface VibeSidebarItemProps extends VibeSidebarPartProps {
  /** The text, which is a tooltip while only icons show. */
  label: string
  /** An icon's name, or a component. Without one, the label's first letter stands in. */
  icon?: IconSource
  /** A route for the app's router. */
  to?: string | LinkRoute
  /** An address for the browser to load. With neither this nor `to`, the item is a button. */
  href?: string
  /** Mark it as the current page. A router does this itself unless set. */
  active?: boolean
  /** Show it without letting it be used. */
  disabled?: boolean
  /** A count or a word after the text. */
  badge?: string | number
}

export interface VibeSidebarSubProps {
  /** The text of the row that opens it. */
  label: string
  /** An icon's name, or a component. */
  icon?: IconSource
  /** Whether it starts open. It also does if it holds the current page. */
  defaultOpen?: boolean
}
