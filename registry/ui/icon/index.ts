export { default as VibeIcon } from './VibeIcon.vue'
export * from './icons'
export type * from './types'
export * from './variants'
