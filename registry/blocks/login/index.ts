export { default as VibeLogin } from './VibeLogin.vue'
export type * from './types'
