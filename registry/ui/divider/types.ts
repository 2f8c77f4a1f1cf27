import type { HTMLAttributes } from 'vue'
import type { DividerStyleProps } from './variants'

export interface VibeDividerProps extends DividerStyleProps {
  /** The divider's name for screen readers: its caption unless set. */
  ariaLabel?: string
  /** Merged over the divider's own classes; yours win. */
  class?: HTMLAttributes['class']
}
