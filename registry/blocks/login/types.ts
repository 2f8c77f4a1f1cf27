import type { HTMLAttributes } from 'vue'
import type { FormApi } from '@/components/vibe/form'

export interface LoginValues {
  email: string
  password: string
  remember: boolean
}

export interface LoginResetValues {
  email: string
}

export interface LoginQuote {
  text: string
  name: string
  role: string
}

export interface VibeLoginProps {
  /** The product's name. */
  brand?: string
  /** Other ways to sign in, with a button each. An empty list leaves only the form. */
  providers?: string[] | null
  /** A customer's words, for the panel beside the form. */
  quote?: LoginQuote
  /** Where "Create an account" leads. */
  signupTo?: string
  /** Where "Terms" leads. */
  termsTo?: string
  /** Where "Privacy" leads. */
  privacyTo?: string
  /** The `@submit` handler. The form waits for its promise; refuse with `form.setErrors`. */
  onSubmit?: (values: LoginValues, form: FormApi<LoginValues>) => unknown
  /** The `@reset-password` handler, which sends the link. The form waits for its promise. */
  onResetPassword?: (values: LoginResetValues, form: FormApi<LoginResetValues>) => unknown
  /** Merged over the page's own classes; yours win. */
  class?: HTMLAttributes['class']
}
