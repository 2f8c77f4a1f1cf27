import type { HTMLAttributes } from 'vue'
import type { SpinnerStyleProps } from './variants'

export interface VibeSpinnerProps extends SpinnerStyleProps {
  /** What screen readers say: "Loading" unless set. */
  label?: string
  /** Merged over the spinner's own classes; yours win. */
  class?: HTMLAttributes['class']
}
