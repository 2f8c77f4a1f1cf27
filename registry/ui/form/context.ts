import type { Ref } from 'vue'
import { createContext } from '@/lib/context'
import type { FormApi } from './types'

/** What a form knows of one of its fields. */
export interface RegisteredField {
  path: Readonly<Ref<string>>
  element: () => Element | undefined
  /** What the control shows while the form has no value for it. */
  shownValue: () => unknown
  /** Why the control's input cannot be used. It outranks the schema, which never sees that input. */
  problem: () => string | undefined
  /** A message if the field is required and blank. The schema's own message outranks it. */
  missing: () => string | undefined
  focus: () => void
}

export interface FormContext {
  form: FormApi<object>
  fields: Set<RegisteredField>
  isDisabled: () => boolean
  /** Checks again if any error is on show. */
  revalidate: () => void
}

export const formContext = createContext<FormContext>('VibeForm')

/** The form around the calling component, if there is one. */
export function useFormContext(): FormApi<object> | undefined {
  return formContext.inject()?.form
}
