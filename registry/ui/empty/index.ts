export { default as VibeEmpty } from './VibeEmpty.vue'
export type * from './types'
export * from './variants'
