import type { Component, HTMLAttributes } from 'vue'
import type { LinkStyleProps } from './variants'

type RouteValue = string | number | null | undefined

/** A route object, as Vue Router takes it. */
export interface LinkRoute {
  name?: string | symbol | null
  path?: string
  params?: Record<string, RouteValue | RouteValue[]>
  query?: Record<string, RouteValue | RouteValue[]>
  hash?: string
  replace?: boolean
}

export interface VibeLinkProps extends LinkStyleProps {
  /** An address for the browser to load. */
  href?: string
  /** A route for the app's router. Without a router it becomes `href`. */
  to?: string | LinkRoute
  /** The element or component to render, such as Inertia's `Link`. */
  as?: string | Component
  /** Open in a new tab. Detected for `http://`, `https://` and `//` unless set. */
  external?: boolean
  /** Mark the link as the current page. A router does this itself unless set. */
  active?: boolean
  /** Show the link without letting it be followed. */
  disabled?: boolean
  /** Describes an external link to screen readers: "Opens in a new tab" unless set. */
  newTabLabel?: string
  /** Merged over the link's own classes; yours win. */
  class?: HTMLAttributes['class']
}
