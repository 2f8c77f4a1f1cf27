export { default as VibeStepper } from './VibeStepper.vue'
export type * from './types'
export * from './variants'
