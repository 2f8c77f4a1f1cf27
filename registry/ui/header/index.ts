export { default as VibeHeader } from './VibeHeader.vue'
export type * from './types'
export * from './variants'
