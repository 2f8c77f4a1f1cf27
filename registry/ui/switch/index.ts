export { default as VibeSwitch } from './VibeSwitch.vue'
export type * from './types'
export * from './variants'
