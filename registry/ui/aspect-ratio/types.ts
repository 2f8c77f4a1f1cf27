import type { Component, HTMLAttributes } from 'vue'

export interface VibeAspectRatioProps {
  /** Width over height: a number, or text such as "16 / 9". */
  ratio?: number | string
  /** The element or component to render. */
  as?: string | Component
  /** Merged over the box's own classes; yours win. */
  class?: HTMLAttributes['class']
}
