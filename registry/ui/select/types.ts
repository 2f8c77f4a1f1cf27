import type { HTMLAttributes } from 'vue'
import type { ControlSize } from '@/components/vibe/control'
import type { ChoiceOptions, OptionValue } from '@/components/vibe/control-value'

export interface VibeSelectProps<Value extends OptionValue = string> {
  /** The chosen value. */
  modelValue?: Value | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: Value | null
  /** The options, in place of `VibeOption` children. */
  options?: ChoiceOptions<Value> | null
  /** Shown while nothing is chosen. */
  placeholder?: string
  /** Add a button that clears the choice. */
  clearable?: boolean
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
  /** The clear button's name: "Clear" unless set. */
  clearLabel?: string
  /** Shown in a list with no options: "No options." unless set. */
  emptyLabel?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
