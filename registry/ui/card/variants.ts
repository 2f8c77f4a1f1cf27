import { cva } from 'class-variance-authority'

export const CardSizes = ['sm', 'md', 'lg'] as const
export type CardSize = (typeof CardSizes)[number]

export const cardVariants = cva(
  'vibe-card relative flex min-w-0 flex-col gap-(--card-padding) py-(--card-padding) text-sm',
  {
    variants: {
      size: {
        sm: '[--card-padding:1rem]',
        md: '[--card-padding:1.25rem]',
        lg: '[--card-padding:1.5rem]',
      } satisfies Record<CardSize, string>,
    },
  },
)

export const cardHeaderVariants = cva(
  'vibe-card-header grid grid-cols-[minmax(0,1fr)_auto] items-start px-(--card-padding)',
)

export const cardTitleVariants = cva(
  'vibe-card-title col-start-1 text-base font-semibold tracking-tight',
)

export const cardDescriptionVariants = cva(
  'vibe-card-description col-start-1 text-muted-foreground not-first:mt-0.5',
)

export const cardActionVariants = cva(
  'vibe-card-action col-start-2 row-span-2 row-start-1 ms-4 flex items-center gap-2',
)

export const cardMediaVariants = cva(
  'vibe-card-media overflow-hidden first:-mt-(--card-padding) first:rounded-t-[inherit] last:-mb-(--card-padding) last:rounded-b-[inherit]',
)

export const cardContentVariants = cva('vibe-card-content grow px-(--card-padding)')

export const cardFooterVariants = cva(
  'vibe-card-footer mt-auto flex flex-wrap items-center gap-2 px-(--card-padding)',
)
