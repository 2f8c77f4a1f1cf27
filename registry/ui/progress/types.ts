import type { HTMLAttributes } from 'vue'
import type { ProgressStyleProps } from './variants'

export interface VibeProgressProps extends ProgressStyleProps {
  /** How much is done. Leave it out, or pass `null`, while that is not known. */
  value?: number | null
  /** The value at which it is complete. */
  max?: number
  /** What is in progress. A bar shows it; a circle only says it to screen readers. */
  label?: string
  /** The value in words, such as "3 of 8 files", in place of a percentage. */
  valueText?: string
  /** Show the value as text. */
  showValue?: boolean
  /** Any CSS colour, in place of the variant's. */
  color?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
