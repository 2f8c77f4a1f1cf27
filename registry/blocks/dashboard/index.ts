export { default as VibeDashboard } from './VibeDashboard.vue'
export type * from './types'
