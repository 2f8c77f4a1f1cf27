export { default as VibeToggleGroup } from './VibeToggleGroup.vue'
export { default as VibeToggleGroupItem } from './VibeToggleGroupItem.vue'
export type * from './types'
