export { default as VibeSpinner } from './VibeSpinner.vue'
export type * from './types'
export * from './variants'
