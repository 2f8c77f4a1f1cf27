export { default as VibePanel } from './VibePanel.vue'
export type * from './types'
export * from './variants'
