import type { Component, HTMLAttributes } from 'vue'
import type { EmptyStyleProps } from './variants'

export interface VibeEmptyProps extends EmptyStyleProps {
  /** What is missing. */
  title?: string
  /** Why, or what to do next. Shown when the default slot is empty. */
  description?: string
  /** An icon component, shown on a tile above the title. */
  icon?: Component
  /** The title's element, for when it should be a heading. */
  titleAs?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
