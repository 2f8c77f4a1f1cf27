export { default as VibePinInput } from './VibePinInput.vue'
export type * from './types'
export * from './variants'
