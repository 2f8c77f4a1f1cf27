export { default as VibeContextMenu } from './VibeContextMenu.vue'
export type * from './types'
