export { default as VibeRating } from './VibeRating.vue'
export type * from './types'
export * from './variants'
