import type { Component, HTMLAttributes } from 'vue'
import type { IconSource } from '@/components/vibe/icon'
import type { ButtonStyleProps } from './variants'

export interface VibeButtonProps extends ButtonStyleProps {
  /** The element or component to render, such as `a` or `RouterLink`. */
  as?: string | Component
  /** Take the button out of use and out of the tab order. */
  disabled?: boolean
  /** Show a spinner and ignore presses. The button keeps its focus. */
  loading?: boolean
  /** An icon's name, or a component. */
  icon?: IconSource
  /** Which side of the text the icon is on. Mirrored in right-to-left text. */
  iconPosition?: 'left' | 'right'
  /** Any CSS colour, in place of the theme's. The text colour is picked for contrast. */
  color?: string
  /** Merged over the button's own classes; yours win. */
  class?: HTMLAttributes['class']
}
