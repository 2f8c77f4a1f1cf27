export { default as VibeProgress } from './VibeProgress.vue'
export { default as VibeProgressCircle } from './VibeProgressCircle.vue'
export type * from './types'
export * from './variants'
