export { default as VibeDatePicker } from './VibeDatePicker.vue'
export { default as VibeDateRangePicker } from './VibeDateRangePicker.vue'
export type * from './types'
