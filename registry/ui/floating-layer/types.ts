import type { LayerAlign, LayerSide } from '@/components/vibe/layer'
import type { PlacementAnchor } from '@/composables/use-placement'

export interface VibeFloatingLayerProps {
  /** Gives the element that toggles it. A press or focus there is not outside. */
  trigger?: () => HTMLElement | undefined
  /** Gives what it is placed against, if that is not the trigger. */
  anchor?: () => PlacementAnchor | undefined
  /** The side that it prefers. It flips when there is no room. */
  side?: LayerSide
  /** Where it sits along that side. */
  align?: LayerAlign
  /** The gap to the trigger, in pixels. */
  sideOffset?: number
  /** A shift along that side, in pixels. */
  alignOffset?: number
  /** The gap to keep from the edges of the screen, in pixels: 8 unless set. */
  collisionPadding?: number | Partial<Record<LayerSide, number>>
  /** Flip and slide it to stay on the screen. */
  avoidCollisions?: boolean
  /** Where neither side has room, let it lie over its trigger. */
  prioritizePosition?: boolean
}
