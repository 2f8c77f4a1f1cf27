export { default as VibeOverflowRow } from './VibeOverflowRow.vue'
export type * from './types'
export * from './variants'
