import { cva } from 'class-variance-authority'

export const SkeletonVariants = ['block', 'text', 'circle'] as const
export type SkeletonVariant = (typeof SkeletonVariants)[number]

export interface SkeletonStyleProps {
  /** The shape. `text` follows the font size and line height around it. */
  variant?: SkeletonVariant
  /** Pulse, unless the user prefers reduced motion. */
  animated?: boolean
}

export const skeletonVariants = cva('vibe-skeleton block', {
  variants: {
    variant: {
      // A tint of the text colour shows on any surface. Forced-colours mode draws the border.
      block: 'h-4 rounded-md border border-transparent bg-foreground/10',
      circle: 'size-10 shrink-0 rounded-full border border-transparent bg-foreground/10',
      text: 'w-full',
    } satisfies Record<SkeletonVariant, string>,
    animated: { true: 'motion-safe:animate-pulse' },
    /** Content that cannot be seen gives it its size. */
    fitted: { true: 'h-auto w-fit *:invisible' },
  },
})

export const skeletonLineVariants = cva(
  'vibe-skeleton-line flex h-lh items-center before:h-[0.85em] before:w-full before:rounded-sm before:border before:border-transparent before:bg-foreground/10 not-first:last:w-3/5',
)
