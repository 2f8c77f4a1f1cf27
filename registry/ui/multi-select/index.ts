export { default as VibeMultiSelect } from './VibeMultiSelect.vue'
export type * from './types'
