export { default as VibeCommand } from './VibeCommand.vue'
export { default as VibeCommandDialog } from './VibeCommandDialog.vue'
export type * from './types'
