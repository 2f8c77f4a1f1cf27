export { default as VibeSkeleton } from './VibeSkeleton.vue'
export type * from './types'
export * from './variants'
