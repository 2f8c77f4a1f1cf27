export { default as VibeNumberField } from './VibeNumberField.vue'
export type * from './types'
