import type { AppContext, HTMLAttributes } from 'vue'
import type { ToastPosition, ToastVariant } from './variants'

export interface ToastOptions {
  /** A toast with the id of one that is showing replaces it. */
  id?: string | number
  title: string
  description?: string
  variant?: ToastVariant
  /** Milliseconds on screen. `Infinity` keeps it until it is closed. */
  duration?: number
  /** One button. Pressing it also closes the toast. */
  action?: { label: string; onClick: () => void }
  /** Called when it is closed or times out. */
  onDismiss?: () => void
}

export interface QueuedToast extends ToastOptions {
  id: string | number
  /** The injections of the code that raised it. */
  context?: AppContext
}

export interface VibeToasterProps {
  /** Where toasts appear. `start` and `end` follow the reading direction. */
  position?: ToastPosition
  /** How many show at once. The rest wait their turn. */
  max?: number
  /** Milliseconds on screen, unless a toast sets its own. One with an action gets twice this. */
  duration?: number
  /** The landmark's name: "Notifications (F8)" unless set. */
  regionLabel?: string
  /** The close button's name: "Dismiss" unless set. */
  dismissLabel?: string
  /** Merged over the region's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeToastProps {
  /** What to show. */
  toast: ToastOptions
  /** Milliseconds until it asks to be dismissed. */
  duration?: number
  /** Stop the clock. */
  paused?: boolean
  /** The close button's name: "Dismiss" unless set. */
  dismissLabel?: string
  /** Merged over the toast's own classes; yours win. */
  class?: HTMLAttributes['class']
}
