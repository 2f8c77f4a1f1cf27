export { default as VibeLink } from './VibeLink.vue'
export type * from './types'
export * from './variants'
