export { default as VibeAlertDialog } from './VibeAlertDialog.vue'
export type * from './types'
