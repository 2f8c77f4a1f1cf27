export { default as VibeInput } from './VibeInput.vue'
export type * from './types'
