export { default as VibeButtonGroup } from './VibeButtonGroup.vue'
export type * from './types'
export * from './variants'
