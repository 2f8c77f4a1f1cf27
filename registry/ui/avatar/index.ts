export { default as VibeAvatar } from './VibeAvatar.vue'
export { default as VibeAvatarGroup } from './VibeAvatarGroup.vue'
export type * from './types'
export * from './variants'
