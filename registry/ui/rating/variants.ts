import { cva } from 'class-variance-authority'

export const RatingSizes = ['sm', 'md', 'lg'] as const
export type RatingSize = (typeof RatingSizes)[number]

export interface RatingStyleProps {
  /** The size of the stars. */
  size?: RatingSize
}

export const ratingVariants = cva(
  'vibe-rating group inline-flex w-fit rounded-sm align-middle focus-visible:focus-ring has-disabled:opacity-50',
  {
    variants: {
      size: { sm: '[&_svg]:size-4', md: '[&_svg]:size-5', lg: '[&_svg]:size-7' } satisfies Record<
        RatingSize,
        string
      >,
    },
  },
)

export const ratingStarVariants = cva(
  'relative rounded-sm p-0.5 text-input group-aria-invalid:text-destructive has-focus-visible:focus-ring',
)
