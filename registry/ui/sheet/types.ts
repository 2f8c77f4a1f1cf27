import type { HTMLAttributes } from 'vue'
import type { SheetStyleProps } from './variants'

export interface VibeSheetProps extends SheetStyleProps {
  /** Whether it is open, for `v-model:open`. */
  open?: boolean
  /** Whether it starts open when `open` is not bound. */
  defaultOpen?: boolean
  /** The heading. With it, the default slot is the body, and attributes go to the surface. */
  title?: string
  /** A line under the heading, which screen readers read on opening. */
  description?: string
}

export interface VibeSheetContentProps extends SheetStyleProps {
  /** Merged over the sheet's own classes; yours win. */
  class?: HTMLAttributes['class']
}
