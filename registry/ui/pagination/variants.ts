import { cva } from 'class-variance-authority'

export const PaginationSizes = ['sm', 'md'] as const
export type PaginationSize = (typeof PaginationSizes)[number]

export interface PaginationStyleProps {
  /** The height of the buttons, which matches that of other controls. */
  size?: PaginationSize
}

export const paginationCellVariants = cva(
  'flex items-center justify-center px-1.5 text-control text-muted-foreground tabular-nums [&_svg]:size-4',
  {
    variants: {
      size: {
        sm: 'h-control-sm min-w-control-sm',
        md: 'h-control min-w-control max-sm:min-w-control-sm',
      } satisfies Record<PaginationSize, string>,
      pressable: {
        true: [
          'vibe-pagination-button cursor-pointer rounded-button font-control transition-colors duration-fast hover:bg-accent-subtle hover:text-foreground hover:no-underline',
          'focus-visible:focus-ring aria-disabled:pointer-events-none aria-disabled:opacity-50',
          'border-transparent aria-[current=page]:border aria-[current=page]:bg-primary-subtle aria-[current=page]:text-primary-subtle-foreground',
        ],
      },
    },
  },
)
