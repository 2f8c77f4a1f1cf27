import type { HTMLAttributes } from 'vue'
import type { LabelStyleProps } from './variants'

export interface VibeLabelProps extends LabelStyleProps {
  /** The `id` of the control. Leave it out when the label wraps the control. */
  for?: string
  /** Add an asterisk. Make the control `required` as well. */
  required?: boolean
  /** Merged over the label's own classes; yours win. */
  class?: HTMLAttributes['class']
}
