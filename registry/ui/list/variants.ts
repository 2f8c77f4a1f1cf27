import { cva } from 'class-variance-authority'

export const ListVariants = ['plain', 'outlined'] as const
export type ListVariant = (typeof ListVariants)[number]

export interface ListStyleProps {
  /** Loose rows, or rows with lines between them inside an edge. */
  variant?: ListVariant
}

export const listVariants = cva('vibe-list overflow-y-auto text-sm', {
  variants: {
    variant: {
      plain: 'space-y-0.5',
      outlined:
        'divide-y divide-border rounded-surface border border-border bg-card text-card-foreground',
    } satisfies Record<ListVariant, string>,
  },
})

export const listGroupVariants = cva('vibe-list-group', {
  variants: {
    variant: { plain: 'space-y-0.5', outlined: 'divide-y divide-border' } satisfies Record<
      ListVariant,
      string
    >,
  },
})

export const listHeadingVariants = cva(
  'vibe-list-heading text-xs font-medium text-muted-foreground',
  {
    variants: {
      variant: {
        plain: 'px-3 pt-3 pb-1.5',
        outlined: 'border-b border-border bg-muted px-4 py-2',
      } satisfies Record<ListVariant, string>,
    },
  },
)

export const listItemVariants = cva(
  'vibe-list-item relative flex min-h-control items-center gap-3',
  {
    variants: {
      variant: { plain: 'rounded-lg px-3 py-2', outlined: 'px-4 py-3' } satisfies Record<
        ListVariant,
        string
      >,
      interactive: {
        true: [
          'cursor-pointer transition-colors duration-fast select-none hover:bg-accent-subtle focus-visible:focus-ring focus-visible:-outline-offset-2!',
          'aria-disabled:cursor-default aria-disabled:opacity-50 aria-disabled:hover:bg-transparent aria-selected:bg-primary-subtle',
        ],
      },
    },
  },
)
