export { default as VibeSearchBar } from './VibeSearchBar.vue'
export type * from './types'
