import type { HTMLAttributes } from 'vue'
import type { IconSource } from '@/components/vibe/icon'
import type { EmptyStyleProps } from './variants'

export interface VibeEmptyProps extends EmptyStyleProps {
  /** What is missing. */
  title?: string
  /** Why, or what to do next. Shown when the default slot is empty. */
  description?: string
  /** An icon's name or a component, shown on a tile above the title. */
  icon?: IconSource
  /** The title's element, for when it should be a heading. */
  titleAs?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
