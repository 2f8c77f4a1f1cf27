export { default as VibeProfile } from './VibeProfile.vue'
export type * from './types'
