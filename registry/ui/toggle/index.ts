export { default as VibeToggle } from './VibeToggle.vue'
export type * from './types'
export * from './variants'
