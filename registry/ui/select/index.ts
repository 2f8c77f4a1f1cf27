export { default as VibeSelect } from './VibeSelect.vue'
export type * from './types'
