export { default as VibeFooter } from './VibeFooter.vue'
export type * from './types'
