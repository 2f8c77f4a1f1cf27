export { default as VibeDrawer } from './VibeDrawer.vue'
export { default as VibeDrawerContent } from './VibeDrawerContent.vue'
export type * from './types'
export * from './variants'
