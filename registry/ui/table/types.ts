import type { HTMLAttributes } from 'vue'
import type { TableAlign, TableStyleProps } from './variants'

export interface VibeTableProps extends TableStyleProps {
  /** The table's name for screen readers, when it has no caption. */
  label?: string
  /** Merged over the classes of the scrolling box around the table; yours win. */
  class?: HTMLAttributes['class']
  /** Merged over the classes of the `<table>` itself. */
  tableClass?: HTMLAttributes['class']
}

export interface VibeTablePartProps {
  /** Merged over the part's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeTableRowProps extends VibeTablePartProps {
  /** Tint the row. A checkbox in it should say the same to screen readers. */
  selected?: boolean
}

export interface VibeTableCellProps extends VibeTablePartProps {
  /** Where the content sits. `end` also gives digits equal widths. */
  align?: TableAlign
}

export interface VibeTableHeadProps extends VibeTableCellProps {
  /** Whether it heads a column or a row. */
  scope?: 'col' | 'row' | 'colgroup' | 'rowgroup'
  /** How the column is sorted. Any value makes the heading a button that emits `sort`. */
  sort?: 'ascending' | 'descending' | 'none'
}
