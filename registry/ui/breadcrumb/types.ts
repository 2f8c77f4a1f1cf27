import type { HTMLAttributes } from 'vue'
import type { IconSource } from '@/components/vibe/icon'
import type { LinkRoute } from '@/components/vibe/link'

export interface BreadcrumbEntry {
  label: string
  /** A route for the app's router. */
  to?: string | LinkRoute
  href?: string
  icon?: IconSource
}

export interface VibeBreadcrumbProps<Entry extends BreadcrumbEntry = BreadcrumbEntry> {
  /** The trail, from the top down to the current page. */
  items: Entry[] | null
  /** The most steps to show, at least 2. The rest fold into a button after the first. */
  max?: number
  /** The landmark's name: "Breadcrumb" unless set. */
  navLabel?: string
  /** The name of that button: "Show the whole path" unless set. */
  expandLabel?: string
  /** Merged over the breadcrumb's own classes; yours win. */
  class?: HTMLAttributes['class']
}
