import type { HTMLAttributes } from 'vue'
import type { ScrollAreaStyleProps } from './variants'

export interface VibeScrollAreaProps extends ScrollAreaStyleProps {
  /** The name that screen readers say when the area takes focus. */
  label?: string
  /** Merged over the area's own classes; yours win. Set its size here. */
  class?: HTMLAttributes['class']
}
