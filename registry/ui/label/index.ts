export { default as VibeLabel } from './VibeLabel.vue'
export type * from './types'
export * from './variants'
