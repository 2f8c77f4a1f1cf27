export { default as VibeBox } from './VibeBox.vue'
export type * from './types'
