export { default as VibeHome } from './VibeHome.vue'
export type * from './types'
