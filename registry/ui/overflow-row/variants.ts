import { cva } from 'class-variance-authority'

export const overflowRowVariants = cva(
  // Contained, so that what the row shows cannot change the width that it has to fill.
  'vibe-overflow-row relative flex w-full min-w-0 items-center contain-inline-size',
  { variants: { measured: { false: 'overflow-hidden' } } },
)

// A margin, since `gap` cannot be negative.
export const overflowRowItemVariants = cva(
  'vibe-overflow-row-item flex shrink-0 not-first:ms-(--overflow-row-gap)',
)

export const overflowRowCountVariants = cva(
  'vibe-overflow-row-count relative inline-flex h-6 min-w-6 items-center justify-center rounded-full bg-secondary px-2 text-xs font-medium text-secondary-foreground tabular-nums',
)
