export { default as VibeScrollArea } from './VibeScrollArea.vue'
export type * from './types'
export * from './variants'
