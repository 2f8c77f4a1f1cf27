import type { Component, HTMLAttributes } from 'vue'
import type { PanelVariant } from '@/components/vibe/panel'
import type { CardSize } from './variants'

export interface VibeCardPartProps {
  /** Merged over the part's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeCardProps {
  /** Fill, edge and shadow, as on a panel. */
  variant?: PanelVariant
  /** Padding, and the space between parts. */
  size?: CardSize
  /** The element or component to render, such as `article` or `form`. */
  as?: string | Component
  /** Merged over the card's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeCardTitleProps extends VibeCardPartProps {
  /** The heading level that fits the page. */
  as?: string
}
