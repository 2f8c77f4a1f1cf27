export { default as VibeCheckbox } from './VibeCheckbox.vue'
export { default as VibeCheckboxGroup } from './VibeCheckboxGroup.vue'
export type * from './types'
export * from './variants'
