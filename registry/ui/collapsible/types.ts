import type { Component } from 'vue'

export interface VibeCollapsibleProps {
  /** Whether it is open, for `v-model:open`. */
  open?: boolean
  /** Whether it starts open when `open` is not bound. */
  defaultOpen?: boolean
  /** Keep it as it is. */
  disabled?: boolean
  /** The text of a ready-made trigger. With it, the default slot is the content. */
  label?: string
}

export interface VibeCollapsibleTriggerProps {
  /** A component to render in place of a plain button, such as `VibeButton`. */
  as?: string | Component
}
