import { cva } from 'class-variance-authority'

export type StepState = 'complete' | 'current' | 'upcoming' | 'error'

export interface StepperStyleProps {
  /** Whether the steps form a row or a column. */
  orientation?: 'horizontal' | 'vertical'
}

/** The line to the next step is the `::after`. */
export const stepVariants = cva(
  'vibe-step relative after:absolute after:border-border last:after:hidden data-passed:after:border-primary',
  {
    variants: {
      orientation: {
        horizontal:
          'min-w-0 flex-1 after:start-[calc(50%+1.5rem)] after:top-4 after:w-[calc(100%-3rem)] after:border-t',
        vertical:
          'after:start-4 after:top-9 after:bottom-1 after:border-s not-last:min-h-16 not-last:pb-5',
      },
    },
  },
)

export const stepBodyVariants = cva(
  'flex rounded-control focus-visible:focus-ring enabled:cursor-pointer',
  {
    variants: {
      orientation: {
        horizontal: 'w-full flex-col items-center gap-2 px-1 text-center',
        vertical: 'items-start gap-3 text-start [&>:last-child]:pt-1.5',
      },
    },
  },
)

export const stepMarkerVariants = cva(
  'grid size-8 shrink-0 place-items-center rounded-full border font-medium tabular-nums transition-colors duration-normal [&>svg]:size-4',
  {
    variants: {
      state: {
        complete: 'border-transparent bg-primary text-primary-foreground',
        current: 'border-2 border-primary bg-primary-subtle text-primary-subtle-foreground',
        upcoming: 'border-input text-muted-foreground',
        error: 'border-destructive bg-destructive-subtle text-destructive-subtle-foreground',
      } satisfies Record<StepState, string>,
    },
  },
)
