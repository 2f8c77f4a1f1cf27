export { default as VibeFloatingLayer } from './VibeFloatingLayer.vue'
export type * from './types'
