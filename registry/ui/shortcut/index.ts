export { default as VibeShortcut } from './VibeShortcut.vue'
export type * from './types'
export * from './variants'
