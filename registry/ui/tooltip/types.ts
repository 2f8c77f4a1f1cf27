import type { HTMLAttributes } from 'vue'
import type { LayerAlign, LayerSide } from '@/components/vibe/layer'

export interface VibeTooltipProps {
  /** What it says. */
  text?: string
  /** The side of the trigger that it prefers. It flips when there is no room. */
  side?: LayerSide
  /** Where it sits along that side. */
  align?: LayerAlign
  /** How long the pointer rests before it shows, in milliseconds. */
  delay?: number
  /** Never show it. */
  disabled?: boolean
  /** Whether it shows, for `v-model:open`. */
  open?: boolean
  /** Whether it shows at first when `open` is not bound. */
  defaultOpen?: boolean
  /** Merged over the bubble's own classes; yours win. */
  contentClass?: HTMLAttributes['class']
}
