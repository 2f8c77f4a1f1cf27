import type { HTMLAttributes } from 'vue'
import type { SkeletonStyleProps } from './variants'

export interface VibeSkeletonProps extends SkeletonStyleProps {
  /** How many lines the `text` variant has. The last of several is shorter. */
  lines?: number
  /** Show the placeholder. When false, the default slot shows in its place. */
  loading?: boolean
  /** Merged over the skeleton's own classes; yours win. Set its size here. */
  class?: HTMLAttributes['class']
}
