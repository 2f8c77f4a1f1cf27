export { default as VibeHoverCard } from './VibeHoverCard.vue'
export type * from './types'
