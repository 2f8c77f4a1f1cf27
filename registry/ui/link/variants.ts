import { cva } from 'class-variance-authority'

export const LinkVariants = ['accent', 'muted', 'inherit'] as const
export type LinkVariant = (typeof LinkVariants)[number]

export interface LinkStyleProps {
  /** Colour. `muted` has no underline at rest, so keep it out of running text. */
  variant?: LinkVariant
}

export const linkVariants = cva(
  [
    'vibe-link cursor-pointer rounded-sm decoration-1 underline-offset-4 transition-colors duration-fast focus-visible:focus-ring',
    'aria-disabled:pointer-events-none aria-disabled:opacity-50 aria-[current=page]:font-medium',
    '[&_svg]:inline-block [&_svg]:size-[1em] [&_svg]:align-[-0.125em]',
  ],
  {
    variants: {
      variant: {
        accent:
          'text-primary-subtle-foreground underline decoration-current/35 hover:decoration-current',
        muted:
          'text-muted-foreground hover:text-foreground hover:underline aria-[current=page]:text-foreground',
        inherit: 'text-inherit underline decoration-current/35 hover:decoration-current',
      } satisfies Record<LinkVariant, string>,
    },
  },
)
