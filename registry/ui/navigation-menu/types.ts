import type { HTMLAttributes } from 'vue'
import type { IconSource } from '@/components/vibe/icon'
import type { LinkRoute } from '@/components/vibe/link'

export interface VibeNavigationMenuLinkProps {
  /** The link's text. */
  label: string
  /** A line under it, in a panel. */
  description?: string
  /** An icon before it: a name, or a component. */
  icon?: IconSource
  /** A route for the app's router. */
  to?: string | LinkRoute
  /** An address for the browser to load. */
  href?: string
  /** Mark it as the current page. A router does this itself unless set. */
  active?: boolean
  /** Merged over the link's own classes; yours win. */
  class?: HTMLAttributes['class']
}

/** A link in the bar, or with `items` a button that opens a panel of links. */
export interface NavigationMenuEntry extends VibeNavigationMenuLinkProps {
  items?: VibeNavigationMenuLinkProps[]
}

export interface VibeNavigationMenuProps {
  /** The bar as data. It comes before anything in the default slot. */
  items?: NavigationMenuEntry[] | null
  /** The label of the open panel, or an empty string, for `v-model`. */
  modelValue?: string
  /** The panel that starts open when there is no `v-model`. */
  defaultValue?: string
  /** Open a panel when a mouse rests on its button, as well as on a press. */
  hover?: boolean
  /** How long the mouse rests, or stays away, before a panel opens or closes, in milliseconds. */
  delay?: number
  /** The landmark's name: "Main" unless set. */
  navLabel?: string
  /** Merged over the bar's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeNavigationMenuItemProps {
  /** The text of the button that opens the panel. */
  label: string
  /** Merged over the panel's own classes; yours win. */
  class?: HTMLAttributes['class']
}
