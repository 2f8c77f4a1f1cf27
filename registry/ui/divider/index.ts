export { default as VibeDivider } from './VibeDivider.vue'
export type * from './types'
export * from './variants'
