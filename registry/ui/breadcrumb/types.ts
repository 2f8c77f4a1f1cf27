import type { Component, HTMLAttributes } from 'vue'
import type { LinkRoute } from '@/components/vibe/link'

export interface BreadcrumbEntry {
  label: string
  /** A route for the app's router. */
  to?: string | LinkRoute
  href?: string
  icon?: Component
}

export interface VibeBreadcrumbProps {
  /** The trail, from the top down to the current page. */
  items: BreadcrumbEntry[]
  /** The most steps to show, at least 2. The rest fold into a button after the first. */
  max?: number
  /** The landmark's name: "Breadcrumb" unless set. */
  navLabel?: string
  /** The name of that button: "Show the whole path" unless set. */
  expandLabel?: string
  /** Merged over the breadcrumb's own classes; yours win. */
  class?: HTMLAttributes['class']
}
