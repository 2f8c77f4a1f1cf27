import { cva } from 'class-variance-authority'

export const ProgressVariants = ['accent', 'success', 'warning', 'danger'] as const
export type ProgressVariant = (typeof ProgressVariants)[number]

export const ProgressSizes = ['sm', 'md', 'lg'] as const
export type ProgressSize = (typeof ProgressSizes)[number]

export interface ProgressStyleProps {
  /** Colour. */
  variant?: ProgressVariant
  /** The bar's thickness, or the circle's diameter. */
  size?: ProgressSize
}

/** The fill and the track both draw in the current colour. */
export const progressColorVariants = cva('', {
  variants: {
    variant: {
      accent: 'text-primary',
      success: 'text-success',
      warning: 'text-warning',
      danger: 'text-destructive',
    } satisfies Record<ProgressVariant, string>,
  },
})

export const progressVariants = cva('vibe-progress grid w-full gap-2 text-sm')

export const progressTrackVariants = cva(
  'vibe-progress-track relative overflow-hidden rounded-full bg-current/20 forced-colors:outline',
  {
    variants: { size: { sm: 'h-1', md: 'h-2', lg: 'h-3' } satisfies Record<ProgressSize, string> },
  },
)

export const progressFillVariants = cva(
  'vibe-progress-fill absolute inset-y-0 rounded-[inherit] bg-current forced-colors:bg-[Highlight]',
  {
    variants: {
      indeterminate: {
        false: 'start-0 transition-[width] duration-normal ease-standard',
        true: [
          'w-2/5 [--slide-from:-350%] rtl:[--slide-from:350%] motion-reduce:start-3/10 motion-reduce:animate-pulse',
          'motion-safe:start-full motion-safe:animate-slide-in motion-safe:[animation-duration:1.4s]! motion-safe:[animation-iteration-count:infinite]! motion-safe:[animation-timing-function:ease-in-out]!',
        ],
      },
    },
  },
)

export const progressCircleVariants = cva(
  'vibe-progress-circle relative inline-flex shrink-0 items-center justify-center align-middle font-medium tabular-nums',
  {
    variants: {
      size: {
        sm: 'size-5 text-xs',
        md: 'size-12 text-xs',
        lg: 'size-20 text-base',
      } satisfies Record<ProgressSize, string>,
    },
  },
)
