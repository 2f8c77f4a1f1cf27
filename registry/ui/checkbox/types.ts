import type { HTMLAttributes } from 'vue'
import type { ChoiceOptions, OptionValue } from '@/components/vibe/control-value'
import type { ChoiceVariant, FieldOrientation } from '@/components/vibe/field'

export interface VibeCheckboxProps {
  /** Whether it is ticked. */
  modelValue?: boolean
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: boolean
  /** Show a dash, for a box that stands for a partly ticked set. */
  indeterminate?: boolean
  /** What is submitted when it is ticked, and what it adds to a group. */
  value?: OptionValue
  /** Text beside the box. */
  label?: string
  /** A second, quieter line. */
  description?: string
  /** Plain, or a card that is pressed as a whole. */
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

export interface VibeCheckboxGroupProps<Value extends OptionValue = string> {
  /** The values of the ticked boxes. */
  modelValue?: Value[] | null
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: Value[] | null
  /** The boxes, in place of the default slot. */
  options?: ChoiceOptions<Value> | null
  /** A column or a row. */
  orientation?: FieldOrientation
  /** The look of the boxes made from `options`. */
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
