export { default as VibePagination } from './VibePagination.vue'
export type * from './types'
export * from './variants'
