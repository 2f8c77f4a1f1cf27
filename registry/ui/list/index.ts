export { default as VibeList } from './VibeList.vue'
export type * from './types'
export * from './variants'
