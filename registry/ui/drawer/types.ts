import type { HTMLAttributes } from 'vue'

export interface VibeDrawerProps {
  /** Whether it is open, for `v-model:open`. */
  open?: boolean
  /** Whether it starts open when `open` is not bound. */
  defaultOpen?: boolean
  /** The heading. With it, the default slot is the body, and attributes go to the surface. */
  title?: string
  /** A line under the heading, which screen readers read on opening. */
  description?: string
}

export interface VibeDrawerContentProps {
  /** Let a swipe, Escape, the backdrop and the close button close it. */
  dismissible?: boolean
  /** Merged over the drawer's own classes; yours win. */
  class?: HTMLAttributes['class']
}
