import { cva } from 'class-variance-authority'

export const TableVariants = ['plain', 'outlined'] as const
export type TableVariant = (typeof TableVariants)[number]

export const TableSizes = ['sm', 'md', 'lg'] as const
export type TableSize = (typeof TableSizes)[number]

export const TableAligns = ['start', 'center', 'end'] as const
export type TableAlign = (typeof TableAligns)[number]

export interface TableStyleProps {
  /** Lines only, or an edge around the table and a filled header. */
  variant?: TableVariant
  /** Row height. */
  size?: TableSize
  /** Shade every other row. */
  striped?: boolean
  /** Keep the header in view while the rows scroll. Give the table a height with `class`. */
  stickyHeader?: boolean
}

export const tableContainerVariants = cva('vibe-table-container w-full', {
  variants: {
    variant: {
      plain: '',
      outlined: 'rounded-surface border border-border bg-card text-card-foreground',
    } satisfies Record<TableVariant, string>,
    // So that a control which takes focus does not scroll to a stop under the header.
    stickyHeader: { true: 'scroll-pt-12' },
  },
})

// Collapsed borders would stay behind when a sticky header moves, so each cell draws its own.
export const tableVariants = cva(
  'vibe-table w-full caption-bottom border-separate border-spacing-0 text-sm',
  {
    variants: {
      variant: { plain: '', outlined: '[&>thead]:bg-muted' } satisfies Record<TableVariant, string>,
      size: {
        sm: '[--table-row-height:2.25rem]',
        md: '[--table-row-height:2.75rem]',
        lg: '[--table-row-height:3.5rem]',
      } satisfies Record<TableSize, string>,
      striped: { true: '[&>tbody>tr:nth-child(even):not([data-selected],:hover)]:bg-muted/60' },
      stickyHeader: { true: '[&>thead]:sticky [&>thead]:top-0 [&>thead]:z-10 [&>thead]:bg-muted' },
    },
  },
)

export const tableHeaderVariants = cva('vibe-table-header')

export const tableBodyVariants = cva(
  'vibe-table-body [&>tr:last-child>*]:border-b-0 [&>tr:not([data-selected])]:hover:bg-accent-subtle/60',
)

export const tableFooterVariants = cva(
  'vibe-table-footer bg-muted/60 font-medium [&>tr>*]:border-t [&>tr>*]:border-b-0',
)

export const tableRowVariants = cva('vibe-table-row data-selected:bg-primary-subtle/70')

const cellVariants = cva('border-b border-border px-3 align-middle first:ps-4 last:pe-4', {
  variants: {
    align: {
      start: 'text-start',
      center: 'text-center',
      end: 'text-end tabular-nums',
    } satisfies Record<TableAlign, string>,
  },
})

export function tableCellVariants({ align = 'start' }: { align?: TableAlign } = {}): string {
  return cellVariants({ align, class: 'vibe-table-cell h-(--table-row-height) py-1.5' })
}

export function tableHeadVariants({ align = 'start' }: { align?: TableAlign } = {}): string {
  return cellVariants({
    align,
    class:
      'vibe-table-head h-10 font-medium whitespace-nowrap text-muted-foreground aria-[sort]:text-foreground',
  })
}

export const tableSortVariants = cva(
  'vibe-table-sort -mx-2 inline-flex h-7 cursor-pointer items-center gap-1 rounded-md px-2 align-middle transition-colors duration-fast hover:bg-secondary-hover hover:text-foreground focus-visible:focus-ring',
  { variants: { reversed: { true: 'flex-row-reverse' } } },
)

export const tableCaptionVariants = cva(
  'vibe-table-caption px-4 py-3 text-start text-muted-foreground',
)
