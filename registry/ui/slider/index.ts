export { default as VibeSlider } from './VibeSlider.vue'
export type * from './types'
export * from './variants'
