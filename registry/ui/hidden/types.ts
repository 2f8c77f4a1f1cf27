import type { Component, HTMLAttributes } from 'vue'
import type { HiddenStyleProps } from './variants'

export interface VibeHiddenProps extends HiddenStyleProps {
  /** The element or component to render. */
  as?: string | Component
  /** Merged over the element's own classes; yours win. */
  class?: HTMLAttributes['class']
}
