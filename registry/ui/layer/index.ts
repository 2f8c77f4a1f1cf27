import {
  floatingSurfaceVariants,
  optionHeadingVariants,
  optionVariants,
} from '@/components/vibe/floating-surface'
import {
  addLayer,
  findOpeners,
  hasLayerOpenedFrom,
  layerAround,
  layerOnTopAt,
  returnFocus,
} from '@/lib/layer-stack'
import type { Layer } from '@/lib/layer-stack'

export { default as VibeLayer } from './VibeLayer.vue'
export { default as VibeLayerPanel } from './VibeLayerPanel.vue'
export { AsChild, elementOf } from './as-child'
export { findHome, nodesAround, onModalEnd } from './home'
export { tabStopsIn } from './tab-stops'
export type * from './types'

// Items of their own, so that a select can have them without the rest of a layer.
export { floatingSurfaceVariants, optionHeadingVariants, optionVariants }
export { addLayer, findOpeners, hasLayerOpenedFrom, layerAround, layerOnTopAt, returnFocus }
export type { Layer }
