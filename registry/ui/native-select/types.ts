import type { HTMLAttributes } from 'vue'
import type { ControlSize } from '@/components/vibe/control'
import type { ChoiceOptions, OptionValue } from '@/components/vibe/control-value'

export interface VibeNativeSelectProps<Value extends OptionValue = string> {
  /** The chosen value. */
  modelValue?: Value | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: Value | null
  /** The options, in place of the default slot. */
  options?: ChoiceOptions<Value> | null
  /** Shown while nothing is chosen. */
  placeholder?: string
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
