import type { Component, HTMLAttributes } from 'vue'
import type { ResponsiveBreakpoint, ResponsiveContainerType } from './variants'

interface ResponsivePartProps {
  /** The element or component to render. */
  as?: string | Component
  /** Merged over the part's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeResponsiveContainerProps extends ResponsivePartProps {
  /** What can be queried. `inline` is `inline-size`; `size` adds height, and so needs one of its own. */
  type?: ResponsiveContainerType | 'inline'
  /** A name for queries that skip nearer containers, such as `@lg/sidebar:flex`. */
  name?: string
}

export interface VibeResponsiveGridProps extends ResponsivePartProps {
  /** Columns in the narrowest container. */
  cols?: number | `${number}`
  /** Columns from 24rem. */
  colsSm?: number | `${number}`
  /** Columns from 36rem. */
  colsMd?: number | `${number}`
  /** Columns from 48rem. */
  colsLg?: number | `${number}`
  /** Columns from 64rem. */
  colsXl?: number | `${number}`
}

export interface VibeResponsiveStackProps extends ResponsivePartProps {
  /** The container width from which the column becomes a row. */
  breakpoint?: ResponsiveBreakpoint
}
