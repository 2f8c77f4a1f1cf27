import type { HTMLAttributes } from 'vue'
import type { LayerAlign, LayerSide } from '@/components/vibe/layer'

export interface VibeHoverCardProps {
  /** Whether it shows, for `v-model:open`. */
  open?: boolean
  /** Whether it shows at first when `open` is not bound. */
  defaultOpen?: boolean
  /** How long the pointer or focus rests before it shows, in milliseconds. */
  openDelay?: number
  /** How long it stays after they leave, in milliseconds. */
  closeDelay?: number
  /** The side of the trigger that it prefers. It flips when there is no room. */
  side?: LayerSide
  /** Where it sits along that side. */
  align?: LayerAlign
  /** Merged over the card's own classes; yours win. */
  class?: HTMLAttributes['class']
}
