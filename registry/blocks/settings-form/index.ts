export { default as VibeSettingsForm } from './VibeSettingsForm.vue'
export type * from './types'
