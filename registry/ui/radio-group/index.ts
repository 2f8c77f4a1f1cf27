export { default as VibeRadio } from './VibeRadio.vue'
export { default as VibeRadioGroup } from './VibeRadioGroup.vue'
export type * from './types'
