export { default as VibeLayer } from './VibeLayer.vue'
export * from './stack'
export type * from './types'
export * from './variants'
