export { default as VibeTooltip } from './VibeTooltip.vue'
export type * from './types'
export * from './variants'
