export { default as VibeNativeSelect } from './VibeNativeSelect.vue'
export type * from './types'
export * from './variants'
