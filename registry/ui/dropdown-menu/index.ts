export { default as VibeDropdownMenu } from './VibeDropdownMenu.vue'
export { default as VibeDropdownMenuContent } from './VibeDropdownMenuContent.vue'
export { default as VibeDropdownMenuTrigger } from './VibeDropdownMenuTrigger.vue'
export type * from './types'
