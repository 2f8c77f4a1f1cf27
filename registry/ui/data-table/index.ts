export { default as VibeDataTable } from './VibeDataTable.vue'
export type * from './types'
export * from './variants'
