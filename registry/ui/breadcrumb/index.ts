export { default as VibeBreadcrumb } from './VibeBreadcrumb.vue'
export type * from './types'
