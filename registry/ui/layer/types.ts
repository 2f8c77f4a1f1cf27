import type { Component } from 'vue'

/** What a content primitive emits for a press or for focus outside it. Cancel it to stay open. */
export type OutsideEvent = CustomEvent<{ originalEvent: Event }>

/** A side of the trigger. */
export type LayerSide = 'top' | 'right' | 'bottom' | 'left'

/** A place along that side. `start` and `end` follow the reading direction. */
export type LayerAlign = 'start' | 'center' | 'end'

export interface VibeLayerProps {
  /** The primitive to render, such as `PopoverContent`. It gets every other attribute. */
  content: Component
  /** Let an outside press close the layer below as well, as a tooltip or a submenu does. */
  passive?: boolean
}
