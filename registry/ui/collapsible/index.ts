export { default as VibeCollapsible } from './VibeCollapsible.vue'
export { default as VibeCollapsibleContent } from './VibeCollapsibleContent.vue'
export { default as VibeCollapsibleTrigger } from './VibeCollapsibleTrigger.vue'
export type * from './types'
