export { default as VibeChart } from './VibeChart.vue'
export type * from './types'
export * from './variants'
