import type { HTMLAttributes } from 'vue'
import type { AccordionEntry } from '@/components/vibe/accordion'
import type { FooterColumn } from '@/components/vibe/footer'
import type { FormApi } from '@/components/vibe/form'
import type { IconSource } from '@/components/vibe/icon'

export type HomeBilling = 'monthly' | 'yearly'

export interface HomeHero {
  /** A short line of news above the title. */
  news?: string
  title: string
  text: string
  /** Small print under the buttons. */
  note?: string
}

export interface HomeFeature {
  icon: IconSource
  title: string
  text: string
}

export interface HomeQuote {
  text: string
  name: string
  role: string
}

export interface HomePlan {
  name: string
  text: string
  /** The price of a month as it is to be shown, for each way of paying. */
  price: Record<HomeBilling, string>
  features: string[]
  isPopular?: boolean
}

export interface HomeSubscribeValues {
  email: string
}

export interface VibeHomeProps {
  /** The product's name. */
  brand?: string
  /** The words at the top. */
  hero?: HomeHero
  /** What the product does. An empty list leaves the section out. */
  features?: HomeFeature[] | null
  /** What customers say. An empty list leaves the section out. */
  quotes?: HomeQuote[] | null
  /** What it costs. An empty list leaves the section out. */
  plans?: HomePlan[] | null
  /** Questions and answers. An empty list leaves the section out. */
  questions?: AccordionEntry[] | null
  /** The footer's links. */
  footerColumns?: FooterColumn[] | null
  /** Where "Sign in" leads. */
  loginTo?: string
  /** Where "Get started" and each plan's button lead. */
  signupTo?: string
  /** The `@subscribe` handler. The form waits for its promise; refuse with `form.setErrors`. */
  onSubscribe?: (values: HomeSubscribeValues, form: FormApi<HomeSubscribeValues>) => unknown
  /** Merged over the page's own classes; yours win. */
  class?: HTMLAttributes['class']
}
