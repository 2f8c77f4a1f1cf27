export { default as VibeSheet } from './VibeSheet.vue'
export { default as VibeSheetContent } from './VibeSheetContent.vue'
export type * from './types'
export * from './variants'
