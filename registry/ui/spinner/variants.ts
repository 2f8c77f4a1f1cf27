import { cva } from 'class-variance-authority'

export const SpinnerSizes = ['sm', 'md', 'lg', 'xl'] as const
export type SpinnerSize = (typeof SpinnerSizes)[number]

/** What other libraries call the sizes. */
export type SizeAlias = 'small' | 'medium' | 'large' | 'default'
export const sizeAliases: Partial<Record<string, 'sm' | 'md' | 'lg'>> = {
  small: 'sm',
  medium: 'md',
  large: 'lg',
  default: 'md',
}

export interface SpinnerStyleProps {
  /** Width and height: 14, 16, 24 or 32 px. `small`, `medium`, `large` and `default` work too. */
  size?: SpinnerSize | SizeAlias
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
