import type { HTMLAttributes } from 'vue'
import type { ControlSize } from '@/components/vibe/control'

export interface VibeInputProps<Value extends string | number = string> {
  /** The text. */
  modelValue?: Value | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: Value | null
  /** Set by `v-model.trim` and `v-model.number`. */
  modelModifiers?: { trim?: boolean; number?: boolean }
  /** The kind of text, such as `email` or `password`. */
  type?: string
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
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
