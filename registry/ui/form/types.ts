import type { HTMLAttributes } from 'vue'
import type { FieldOrientation } from '@/components/vibe/field'
import type { FormErrors, FormSchema } from './schema'

/** A form's state and actions: the props of its slot, and what its template ref exposes. */
export interface FormApi<Values extends object> {
  /** What the fields hold. */
  readonly values: Values
  /** The errors that are on show, by path. */
  readonly errors: FormErrors
  /** The fields that the user has been in and left, by path. */
  readonly touched: Readonly<Record<string, boolean>>
  /** Whether the values differ from the initial ones. */
  readonly isDirty: boolean
  /** Whether a check is under way. */
  readonly isValidating: boolean
  /** True from a submit until its handler's promise settles. */
  readonly isSubmitting: boolean
  /** Sets the value at a path. */
  setValue(path: string, value: unknown): void
  /** Marks a field as touched, and checks it. */
  touch(path: string): void
  /** Adds an item to the end of the array at a path. */
  append(path: string, item: unknown): void
  /** Removes an item from the array at a path. */
  remove(path: string, index: number): void
  /** Shows errors from the server. Each stays until its field changes or the next submit. */
  setErrors(errors: FormErrors): void
  /** Checks every field and shows every error. */
  validate(): Promise<boolean>
  /** Validates, then calls the `submit` handler or focuses the first error. */
  submit(): Promise<void>
  /** Goes back to the initial values, or to new ones. */
  reset(values?: Values): void
}

export interface VibeFormProps<Values extends object, Output> {
  /** What the fields start with, and what a reset goes back to. */
  initialValues?: Values
  /** Any Standard Schema, such as one from Zod, Valibot or Yup. */
  validationSchema?: FormSchema<Output>
  /** Disable every field. */
  disabled?: boolean
  /** The `@submit` handler. It is a prop so that the form can wait for its promise. */
  onSubmit?: (values: Output, form: FormApi<Values>) => unknown
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeFormFieldProps {
  /** The path of the value, such as `email`, `address.city` or `guests[0].name`. */
  name: string
  /** What the control is for. */
  label?: string
  /** Help shown under the control. */
  hint?: string
  /** Mark the label, and block the form while the value is blank. */
  required?: boolean
  /** Disable the control. */
  disabled?: boolean
  /** `horizontal` puts the control at the end of the label's line. */
  orientation?: FieldOrientation
  /** The error for a blank value, where the schema has none: "This field is required." unless set. */
  requiredLabel?: string
  /** Merged over the component's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface FormFieldSlotProps {
  /** The field's value. */
  value: unknown
  /** The error on show. */
  error: string | undefined
  /** Whether the user has been in the field and left it. */
  isTouched: boolean
  /** Sets the value. It also takes an input's event. */
  handleChange: (valueOrEvent: unknown) => void
  /** Marks the field as touched, and checks it. */
  handleBlur: () => void
  /** The id, name and ARIA for a control that does not bind itself. */
  attrs: Record<string, unknown>
}
