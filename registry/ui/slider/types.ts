import type { HTMLAttributes } from 'vue'

export interface VibeSliderProps<Model extends number | number[] = number> {
  /** A number, or a list with one for each thumb. */
  modelValue?: Model
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: Model
  /** The start of the track. */
  min?: number
  /** The end of the track. */
  max?: number
  /** The distance between values. */
  step?: number
  /** The least distance between two thumbs. */
  minGap?: number
  /** A vertical slider runs from the bottom up. */
  orientation?: 'horizontal' | 'vertical'
  /** Options for `Intl.NumberFormat`, for how a value is announced. */
  formatOptions?: Intl.NumberFormatOptions
  /** The locale to announce in, in place of the app's. */
  locale?: string
  /** The name that the value is submitted under. */
  name?: string
  /** Block the form until there is a value. */
  required?: boolean
  /** Keep the value from being changed. It can still be focused, and is submitted. */
  readonly?: boolean
  /** Take the control out of use and out of the submitted data. */
  disabled?: boolean
  /** Show and announce the value as wrong. A field with an error sets this. */
  invalid?: boolean
  /** The name of a range's first thumb: "Minimum" unless set. */
  minimumLabel?: string
  /** The name of a range's second thumb: "Maximum" unless set. */
  maximumLabel?: string
  /** The name of one among three or more: "Value {number}" unless set. */
  thumbLabel?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
