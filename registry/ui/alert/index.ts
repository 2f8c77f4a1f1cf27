export { default as VibeAlert } from './VibeAlert.vue'
export type * from './types'
export * from './variants'
