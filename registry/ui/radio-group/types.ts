import type { HTMLAttributes } from 'vue'
import type { ChoiceOptions, OptionValue } from '@/components/vibe/control-value'
import type { ChoiceVariant, FieldOrientation } from '@/components/vibe/field'

export interface VibeRadioGroupProps<Value extends OptionValue = string> {
  /** The chosen value. */
  modelValue?: Value | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: Value | null
  /** The radios, in place of the default slot. */
  options?: ChoiceOptions<Value> | null
  /** A column or a row. */
  orientation?: FieldOrientation
  /** The look of the radios made from `options`. */
  variant?: ChoiceVariant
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

export interface VibeRadioProps {
  /** The group's value when this radio is chosen. */
  value: OptionValue
  /** Text beside the radio. */
  label?: string
  /** A second, quieter line. */
  description?: string
  /** Plain, or a card that is pressed as a whole. */
  variant?: ChoiceVariant
  /** Take this radio out of use. */
  disabled?: boolean
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
