export { default as VibeCombobox } from './VibeCombobox.vue'
export type * from './types'
