export { default as VibeFileUpload } from './VibeFileUpload.vue'
export { formatFileSize } from './files'
export type * from './types'
export * from './variants'
