import type { HTMLAttributes } from 'vue'
import type { ButtonGroupStyleProps } from './variants'

export interface VibeButtonGroupProps extends ButtonGroupStyleProps {
  /** The group's name for screen readers. */
  label?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
