import type { HTMLAttributes } from 'vue'
import type { FormApi } from '@/components/vibe/form'
import type { IconSource } from '@/components/vibe/icon'

export interface SignupValues {
  name: string
  email: string
  password: string
  terms: boolean
}

export interface SignupPitch {
  title: string
  text: string
  benefits: { icon: IconSource; title: string; text: string }[]
  /** A few customers' names, shown as avatars beside `proof`. */
  people: string[]
  proof: string
}

export interface VibeSignupProps {
  /** The product's name. */
  brand?: string
  /** The reasons to join, shown beside the form. */
  pitch?: SignupPitch
  /** The fewest characters that a password may have. */
  minPasswordLength?: number
  /** Where "Sign in" leads. */
  loginTo?: string
  /** Where "terms of service" leads. */
  termsTo?: string
  /** The `@submit` handler. The form waits for its promise; refuse with `form.setErrors`. */
  onSubmit?: (values: SignupValues, form: FormApi<SignupValues>) => unknown
  /** Merged over the page's own classes; yours win. */
  class?: HTMLAttributes['class']
}
