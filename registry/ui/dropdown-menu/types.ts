import type { LayerAlign, LayerSide } from '@/components/vibe/layer'
import type { MenuEntry } from '@/components/vibe/menu'

export interface VibeDropdownMenuProps {
  /** The rows as data. They come before any in the default slot. */
  items?: MenuEntry[] | null
  /** Whether it is open, for `v-model:open`. */
  open?: boolean
  /** Whether it starts open when `open` is not bound. */
  defaultOpen?: boolean
}

export interface VibeDropdownMenuTriggerProps {
  /** Pass the behaviour to the one child, instead of rendering a button. */
  asChild?: boolean
}

export interface VibeDropdownMenuContentProps {
  /** The side of the trigger that it prefers. It flips when there is no room. */
  side?: LayerSide
  /** Where it sits along that side. */
  align?: LayerAlign
  /** The gap to the trigger, in pixels. */
  sideOffset?: number
}
