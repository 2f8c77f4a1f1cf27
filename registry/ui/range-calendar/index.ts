export { default as VibeRangeCalendar } from './VibeRangeCalendar.vue'
export type * from './types'
