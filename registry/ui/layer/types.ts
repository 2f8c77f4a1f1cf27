import type { Component } from 'vue'

/** What a panel emits for a press or for focus outside it. Cancel it to stay open. */
export type OutsideEvent = CustomEvent<{ originalEvent: Event }>

/** A side of the trigger. */
export type LayerSide = 'top' | 'right' | 'bottom' | 'left'

/** A place along that side. `start` and `end` follow the reading direction. */
export type LayerAlign = 'start' | 'center' | 'end'

export interface VibeLayerProps {
  /** What to render: `VibeLayerPanel` unless set, or a primitive. It gets every other attribute. */
  content?: Component
  /** Let an outside press close the layer below as well, as a tooltip or a submenu does. */
  passive?: boolean
  /** Always use the browser's top layer. Other libraries' popups cannot rise above that. */
  topLayer?: boolean
}

export interface VibeLayerPanelProps {
  /** Whether it is open. It stays on the page until its exit animation ends. */
  open?: boolean
  /** Gives the element that toggles it. A press or focus there is not outside. */
  trigger?: () => HTMLElement | undefined
  /** Make Tab go round its controls. */
  loop?: boolean
}
