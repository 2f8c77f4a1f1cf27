export { default as VibeSignup } from './VibeSignup.vue'
export type * from './types'
