export { default as VibeAccordion } from './VibeAccordion.vue'
export { default as VibeAccordionItem } from './VibeAccordionItem.vue'
export type * from './types'
export * from './variants'
