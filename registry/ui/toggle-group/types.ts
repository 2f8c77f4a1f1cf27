import type { HTMLAttributes } from 'vue'
import type { ButtonGroupOrientation } from '@/components/vibe/button-group'
import type { ChoiceOptions, OptionValue } from '@/components/vibe/control-value'
import type { ToggleSize, ToggleVariant } from '@/components/vibe/toggle'

/** One value or none, or a list with `multiple`. */
export type ToggleGroupValue = OptionValue | OptionValue[] | null

export interface VibeToggleGroupProps<Model extends ToggleGroupValue = string | null> {
  /** The pressed value, or the list of them with `multiple`. */
  modelValue?: Model
  /** The starting value without `v-model`, and what a form's reset goes back to. */
  defaultValue?: Model
  /** Let several be pressed. */
  multiple?: boolean
  /** Keep the last pressed toggle from being released, as in a view switcher. */
  mandatory?: boolean
  /** The toggles, in place of the default slot. */
  options?: ChoiceOptions<OptionValue> | null
  /** `outline` joins the toggles into one strip. */
  variant?: ToggleVariant
  /** Height and padding, matching a button of the same size. */
  size?: ToggleSize
  /** A row or a column. */
  orientation?: ButtonGroupOrientation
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

export interface VibeToggleGroupItemProps {
  /** What pressing it puts in the group's value. */
  value: OptionValue
  /** A square, for an icon alone. Give it an `aria-label`. */
  square?: boolean
  /** Take this toggle out of use. */
  disabled?: boolean
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}
