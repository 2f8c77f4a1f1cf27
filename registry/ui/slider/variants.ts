import { cva } from 'class-variance-authority'

export const SliderOrientations = ['horizontal', 'vertical'] as const

export const sliderVariants = cva('vibe-slider group flex has-disabled:opacity-50', {
  variants: {
    vertical: { false: 'h-6 w-full px-2', true: 'h-40 w-6 py-2' },
    readonly: { true: '[--primary:var(--muted-foreground)] *:cursor-default' },
  },
})

export const sliderTrackVariants = cva(
  'relative flex flex-1 cursor-pointer items-center justify-center select-none has-disabled:cursor-not-allowed',
  { variants: { vertical: { false: 'touch-pan-y', true: 'touch-pan-x' } } },
)

export const sliderBarVariants = cva('absolute rounded-full', {
  variants: {
    vertical: { false: 'inset-x-0 -mx-2 h-1.5', true: 'inset-y-0 -my-2 w-1.5' },
    filled: {
      false: 'border border-transparent bg-input/40',
      true: 'bg-primary group-has-aria-invalid:bg-destructive forced-colors:bg-[Highlight]',
    },
  },
})

export const sliderThumbVariants = cva(
  'absolute size-4.5 touch-none rounded-full border-2 border-primary bg-background shadow-control before:absolute before:-inset-2 has-focus-visible:z-10 has-focus-visible:focus-ring has-aria-invalid:border-destructive',
  { variants: { vertical: { false: '-ms-2.25', true: '-mb-2.25' } } },
)
