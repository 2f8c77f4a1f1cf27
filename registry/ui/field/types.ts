import type { HTMLAttributes } from 'vue'
import type { ControlSize } from '@/components/vibe/control'
import type { FieldBinding } from '@/lib/form-control'
import type { ChoiceVariant, FieldOrientation } from './variants'

export interface VibeFieldProps {
  /** What the control is for. */
  label?: string
  /** Help shown under the control. */
  hint?: string
  /** What is wrong. It marks the control invalid and is announced. */
  error?: string
  /** The name that the control's value is submitted under. */
  name?: string
  /** Mark the label and require the control. */
  required?: boolean
  /** Disable every control inside. */
  disabled?: boolean
  /** `horizontal` puts the control at the end of the label's line, as in a list of settings. */
  orientation?: FieldOrientation
  /** Hands the control's value to a form library. `VibeFormField` sets it. */
  binding?: FieldBinding
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeFieldsetProps {
  /** The name of the group of fields. */
  legend?: string
  /** Help shown under the legend. */
  hint?: string
  /** Disable every control inside. */
  disabled?: boolean
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeFieldErrorProps {
  /** What is wrong. Without it, nothing shows. */
  message?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeFieldChoiceProps {
  /** Text beside the input. */
  label?: string
  /** A second, quieter line. */
  description?: string
  /** Whether the input is on. */
  checked?: boolean
  /** Keep the input from being changed, which a native checkbox or radio cannot do. */
  readonly?: boolean
  /** The name of the part. Unlike an attribute, it lands on the label with `class`. */
  dataSlot?: string
  /** Plain, or a card that is pressed as a whole. */
  variant?: ChoiceVariant
  /** Classes for the input. */
  inputClass?: HTMLAttributes['class']
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeFieldFrameProps {
  /** Height and padding, matching a button of the same size. */
  size?: ControlSize
  /** Let the box grow with what it holds. */
  growing?: boolean
  /** The control's own error, for when there is no field to show it. */
  error?: { id: string; message?: string }
  /** Merged over the box's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeFieldChipsProps {
  /** The text of each chip. */
  labels: string[] | null
  /** Gives the name of a chip's remove button. */
  nameRemove: (label: string) => string
  /** Leave out the remove buttons and their keys. */
  readonly?: boolean
  /** Take the remove buttons out of use. */
  disabled?: boolean
}
