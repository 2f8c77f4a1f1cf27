export { default as VibeTree } from './VibeTree.vue'
export type * from './types'
export * from './variants'
