import type { OptionValue } from './options'

export interface VibeFieldValueProps {
  /** What to submit. A list gives an entry for each of its values. */
  value?: OptionValue | readonly OptionValue[] | null
  /** The name that the value is submitted under. */
  name?: string
  /** The id of the form, when the control is outside it. */
  form?: string
  /** Block the form until there is a value. */
  required?: boolean
  /** Take the control out of use and out of the submitted data. */
  disabled?: boolean
}
