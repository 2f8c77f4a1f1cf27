import type { HTMLAttributes } from 'vue'
import type { LayerAlign, LayerSide } from '@/components/vibe/layer'

export interface VibePopoverProps {
  /** Whether it is open, for `v-model:open`. */
  open?: boolean
  /** Whether it starts open when `open` is not bound. */
  defaultOpen?: boolean
}

export interface VibePopoverPartProps {
  /** Pass the behaviour to the one child, instead of rendering an element. */
  asChild?: boolean
}

export interface VibePopoverContentProps {
  /** The side of the trigger that it prefers. It flips when there is no room. */
  side?: LayerSide
  /** Where it sits along that side. */
  align?: LayerAlign
  /** The gap to the trigger, in pixels. */
  sideOffset?: number
  /** A heading, which also names it for screen readers. Without one, set `aria-label`. */
  title?: string
  /** Merged over the popover's own classes; yours win. */
  class?: HTMLAttributes['class']
}
