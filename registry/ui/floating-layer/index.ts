export { default as VibeFloatingLayer } from './VibeFloatingLayer.vue'
export * from './places'
export type * from './types'
