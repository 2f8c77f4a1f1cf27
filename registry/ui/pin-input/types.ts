import type { HTMLAttributes } from 'vue'
import type { ControlSize } from '@/components/vibe/control'

export interface VibePinInputProps {
  /** The characters so far. */
  modelValue?: string | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: string | null
  /** How many characters the code has. */
  length?: number
  /** Digits alone, or letters too. */
  type?: 'numeric' | 'alphanumeric'
  /** Show dots in place of the characters. */
  mask?: boolean
  /** Height and padding, matching a button of the same size. */
  size?: ControlSize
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
  /** The error for anything else in a numeric code: "Use digits only." unless set. */
  digitsLabel?: string
  /** The same for an alphanumeric code: "Use letters and digits only." unless set. */
  charactersLabel?: string
  /** The error for too few or too many: "The code has {length} characters." unless set. */
  lengthLabel?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
