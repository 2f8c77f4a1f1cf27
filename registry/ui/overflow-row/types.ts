import type { HTMLAttributes } from 'vue'

export interface OverflowRowItem {
  id: string | number
}

export interface VibeOverflowRowProps<Item extends OverflowRowItem> {
  /** Everything that could be shown, in order. */
  items: readonly Item[]
  /** Space between items, in px. A negative gap overlaps them. */
  gap?: number
  /** What screen readers say for the default indicator: "{count} more" unless set. */
  moreLabel?: string
  /** Merged over the row's own classes; yours win. */
  class?: HTMLAttributes['class']
}
