import type { HTMLAttributes } from 'vue'
import type { ControlSize } from '@/components/vibe/control'

export interface VibeInputGroupProps {
  /** Height and padding, matching a button of the same size. */
  size?: ControlSize
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeInputGroupAddonProps {
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeInputGroupButtonProps {
  /** The button's name, when it shows only an icon. */
  label?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
