import type { HTMLAttributes } from 'vue'
import type { SwitchStyleProps } from './variants'

export interface VibeSwitchProps extends SwitchStyleProps {
  /** Whether it is on. */
  modelValue?: boolean
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: boolean
  /** What is submitted when it is on. */
  value?: string
  /** Text beside the switch. */
  label?: string
  /** A second, quieter line. */
  description?: string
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
