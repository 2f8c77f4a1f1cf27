import { cva } from 'class-variance-authority'
import type { TableSize } from '@/components/vibe/table'

/** The height of a virtual row in px, matching the table's own sizes. */
export const dataTableRowHeights: Record<TableSize, number> = { sm: 36, md: 44, lg: 56 }

export const dataTableVariants = cva(
  'vibe-data-table relative flex w-full min-w-0 flex-col gap-3 text-sm outline-none',
  {
    variants: { virtual: { true: 'h-112' } },
  },
)

export const dataTableToolbarVariants = cva(
  'vibe-data-table-toolbar flex flex-wrap items-center gap-2',
)

export const dataTableCellVariants = cva('whitespace-nowrap', {
  // A virtual row must keep its height, and its columns their widths, whatever scrolls into view.
  variants: { virtual: { true: 'truncate py-0' } },
})

export const dataTableSelectCellVariants = cva('w-10 pe-0 *:flex')

export const dataTableFooterVariants = cva(
  'vibe-data-table-footer flex flex-wrap items-center gap-x-4 gap-y-2 text-muted-foreground',
)
