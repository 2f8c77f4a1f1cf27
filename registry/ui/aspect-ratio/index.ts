export { default as VibeAspectRatio } from './VibeAspectRatio.vue'
export type * from './types'
export * from './variants'
