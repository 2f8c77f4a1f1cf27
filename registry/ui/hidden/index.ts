export { default as VibeHidden } from './VibeHidden.vue'
export type * from './types'
export * from './variants'
