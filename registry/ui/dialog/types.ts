import type { Component, HTMLAttributes } from 'vue'
import type { DialogStyleProps } from './variants'

export interface VibeDialogProps {
  /** Whether it is open, for `v-model:open`. */
  open?: boolean
  /** Whether it starts open when `open` is not bound. */
  defaultOpen?: boolean
  /** The heading. With it, the default slot is the body, and attributes go to the surface. */
  title?: string
  /** A line under the heading, which screen readers read on opening. */
  description?: string
  /** What a titled dialog is drawn on, in place of `VibeDialogContent`. */
  surface?: Component
}

export interface VibeDialogSurfaceProps {
  /** Let Escape, the backdrop and the close button close it. */
  dismissible?: boolean
  /** Show the close button. `hidden` keeps it for screen readers, and shows it only on focus. */
  closeButton?: boolean | 'hidden'
  /** The close button's name. */
  closeLabel?: string
  /** Merged over the surface's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeDialogContentProps extends DialogStyleProps {
  /** Merged over the dialog's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeDialogButtonProps {
  /** Pass the behaviour to the one child, instead of rendering a button. */
  asChild?: boolean
}

export interface VibeDialogPartProps {
  /** Merged over the part's own classes; yours win. */
  class?: HTMLAttributes['class']
}
