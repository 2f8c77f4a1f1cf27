import type { HTMLAttributes } from 'vue'
import type { ControlSize } from '@/components/vibe/control'

export interface VibeNumberFieldProps {
  /** The number, or `null` while the text is blank or is not one. */
  modelValue?: number | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: number | null
  /** The least number allowed. */
  min?: number
  /** The greatest number allowed. */
  max?: number
  /** How far a key or a button moves the number. */
  step?: number
  /** Options for `Intl.NumberFormat`: a currency, a percentage, a unit, decimals. */
  formatOptions?: Intl.NumberFormatOptions
  /** The locale to read and write in, in place of the app's. */
  locale?: string
  /** Show the minus and plus buttons. */
  buttons?: boolean
  /** Show the number, and let nothing change it. */
  readonly?: boolean
  /** Height and padding, matching a button of the same size. */
  size?: ControlSize
  /** The name that the value is submitted under. */
  name?: string
  /** Block the form until there is a value. */
  required?: boolean
  /** Take the control out of use and out of the submitted data. */
  disabled?: boolean
  /** Show and announce the value as wrong. A field with an error sets this. */
  invalid?: boolean
  /** The plus button's name: "Increase" unless set. */
  increaseLabel?: string
  /** The minus button's name: "Decrease" unless set. */
  decreaseLabel?: string
  /** The error for other text: "Enter a number, such as {example}." unless set. */
  notANumberLabel?: string
  /** The error under `min`: "Enter {min} or more." unless set. */
  tooLowLabel?: string
  /** The error over `max`: "Enter {max} or less." unless set. */
  tooHighLabel?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
