import { cva } from 'class-variance-authority'

export const SpinnerSizes = ['sm', 'md', 'lg', 'xl'] as const
export type SpinnerSize = (typeof SpinnerSizes)[number]

export interface SpinnerStyleProps {
  /** Width and height: 14, 16, 24 or 32 px. */
  size?: SpinnerSize
}

export const spinnerVariants = cva('vibe-spinner relative inline-flex shrink-0 align-middle', {
  variants: {
    size: {
      sm: 'size-3.5',
      md: 'size-4',
      lg: 'size-6',
      xl: 'size-8',
    } satisfies Record<SpinnerSize, string>,
  },
})
