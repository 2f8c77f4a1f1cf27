export { default as VibePasswordInput } from './VibePasswordInput.vue'
export type * from './types'
