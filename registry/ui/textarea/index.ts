export { default as VibeTextarea } from './VibeTextarea.vue'
export type * from './types'
