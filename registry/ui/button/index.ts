export { default as VibeButton } from './VibeButton.vue'
export type * from './types'
export * from './variants'
