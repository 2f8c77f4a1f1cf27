export { default as VibeBase } from './VibeBase.vue'
export type * from './types'
