export { default as VibeMenubar } from './VibeMenubar.vue'
export { default as VibeMenubarMenu } from './VibeMenubarMenu.vue'
export type * from './types'
export * from './variants'
