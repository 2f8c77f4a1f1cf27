export { default as VibeFieldValue } from './VibeFieldValue.vue'
export * from './options'
export type * from './types'
