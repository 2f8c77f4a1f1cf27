export { default as VibeImage } from './VibeImage.vue'
export type * from './types'
export * from './variants'
