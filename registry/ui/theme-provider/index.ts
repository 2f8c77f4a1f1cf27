export { default as VibeThemeProvider } from './VibeThemeProvider.vue'
export type * from './types'
export * from './variants'
