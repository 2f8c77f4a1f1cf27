export { default as VibeTagsInput } from './VibeTagsInput.vue'
export type * from './types'
