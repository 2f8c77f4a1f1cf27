import { cva } from 'class-variance-authority'

export const ToggleVariants = ['ghost', 'outline'] as const
export type ToggleVariant = (typeof ToggleVariants)[number]

export const ToggleSizes = ['sm', 'md', 'lg'] as const
export type ToggleSize = (typeof ToggleSizes)[number]

export interface ToggleStyleProps {
  /** With or without an edge. */
  variant?: ToggleVariant
  /** Height and padding, matching a button of the same size. */
  size?: ToggleSize
}

export const toggleVariants = cva(
  [
    'relative inline-flex shrink-0 cursor-pointer items-center justify-center gap-1.5 rounded-button border border-transparent align-middle text-control font-control whitespace-nowrap text-muted-foreground transition-[color,background-color] duration-fast select-none hover:bg-accent-subtle hover:text-foreground [&_svg]:size-4',
    'focus-visible:z-20 focus-visible:focus-ring disabled:pointer-events-none disabled:opacity-50 in-aria-invalid:border-destructive! aria-invalid:border-destructive!',
    'aria-pressed:z-10 aria-pressed:border-primary aria-pressed:bg-primary-subtle aria-pressed:text-primary-subtle-foreground forced-colors:aria-pressed:border-b-4 forced-colors:aria-pressed:border-[Highlight]',
  ],
  {
    variants: {
      variant: {
        ghost: '',
        outline: 'border-input/55 bg-background shadow-control',
      } satisfies Record<ToggleVariant, string>,
      size: {
        sm: 'h-control-sm min-w-control-sm px-2.5',
        md: 'h-control min-w-control px-3',
        lg: 'h-control-lg min-w-control-lg px-4 text-base',
      } satisfies Record<ToggleSize, string>,
      square: { true: 'px-0' },
      readonly: {
        true: 'cursor-default shadow-none hover:bg-transparent hover:text-muted-foreground aria-pressed:border-muted-foreground aria-pressed:bg-secondary aria-pressed:text-foreground',
      },
    },
  },
)
