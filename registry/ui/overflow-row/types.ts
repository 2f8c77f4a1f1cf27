import type { HTMLAttributes } from 'vue'

export interface OverflowRowItem {
  id: string | number
}

/** An item that is told from the others by its `value`, as in every other list. */
export interface OverflowRowEntry {
  value: string | number
}

export interface VibeOverflowRowProps<Item extends OverflowRowItem | OverflowRowEntry> {
  /** Everything that could be shown, in order. */
  items: readonly Item[] | null
  /** Space between items, in px. A negative gap overlaps them. */
  gap?: number
  /** What screen readers say for the default indicator: "{count} more" unless set. */
  moreLabel?: string
  /** Merged over the row's own classes; yours win. */
  class?: HTMLAttributes['class']
}
