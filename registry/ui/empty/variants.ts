import { cva } from 'class-variance-authority'

export const EmptyVariants = ['plain', 'dashed'] as const
export type EmptyVariant = (typeof EmptyVariants)[number]

export const EmptySizes = ['sm', 'md'] as const
export type EmptySize = (typeof EmptySizes)[number]

export interface EmptyStyleProps {
  /** No edge, or a dashed one that marks out the room for what is missing. */
  variant?: EmptyVariant
  /** Padding and title size. `sm` suits a table or a menu. */
  size?: EmptySize
}

export const emptyVariants = cva(
  'vibe-empty flex flex-col items-center justify-center gap-1 text-center text-balance',
  {
    variants: {
      variant: {
        plain: '',
        dashed: 'rounded-surface border border-dashed border-input/55',
      } satisfies Record<EmptyVariant, string>,
      size: { sm: 'px-4 py-8 text-sm', md: 'px-6 py-12 text-base' } satisfies Record<
        EmptySize,
        string
      >,
    },
  },
)

export const emptyIconVariants = cva(
  'vibe-empty-icon flex size-10 items-center justify-center rounded-surface border border-border bg-muted text-muted-foreground',
)

export const emptyTitleVariants = cva('vibe-empty-title font-semibold text-foreground')

export const emptyDescriptionVariants = cva(
  'vibe-empty-description max-w-sm text-sm text-muted-foreground',
)

export const emptyActionsVariants = cva(
  'vibe-empty-actions mt-4 flex flex-wrap justify-center gap-2',
)
