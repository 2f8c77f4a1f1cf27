import type { Component, HTMLAttributes } from 'vue'
import type { PanelStyleProps } from './variants'

export interface VibePanelProps extends PanelStyleProps {
  /** The element or component to render. */
  as?: string | Component
  /** Render a `<section>`, whatever `as` says. */
  section?: boolean
  /** Merged over the panel's own classes; yours win. */
  class?: HTMLAttributes['class']
}
