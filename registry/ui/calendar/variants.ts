import { cva } from 'class-variance-authority'

export const calendarVariants = cva(
  'relative inline-flex w-fit max-w-full flex-wrap justify-center gap-x-6 gap-y-4 text-control text-foreground aria-invalid:border-destructive',
)

/** The band behind the days of a range. */
export const calendarCellVariants = cva(
  'p-0 first:rounded-s-button last:rounded-e-button aria-selected:bg-primary-subtle data-end:rounded-e-button data-start:rounded-s-button',
)

export const calendarDayVariants = cva(
  'relative flex size-9 cursor-pointer items-center justify-center rounded-button tabular-nums transition-[color,background-color] duration-fast focus-visible:z-10 focus-visible:focus-ring disabled:cursor-not-allowed disabled:opacity-50 aria-disabled:cursor-not-allowed aria-disabled:line-through aria-disabled:opacity-40 aria-[current=date]:font-semibold aria-[current=date]:after:absolute aria-[current=date]:after:bottom-1 aria-[current=date]:after:rounded-full aria-[current=date]:after:border-2',
  {
    variants: {
      tone: {
        plain: 'hover:bg-accent-subtle',
        outside: 'text-muted-foreground hover:bg-accent-subtle',
        between:
          'text-primary-subtle-foreground hover:bg-primary/15 forced-colors:rounded-none forced-colors:border-y',
        chosen:
          'bg-primary font-control text-primary-foreground forced-colors:border-2 forced-colors:border-[Highlight]',
      },
      readonly: { true: 'cursor-default!' },
    },
    compoundVariants: [
      { readonly: true, tone: ['plain', 'outside', 'between'], class: 'hover:bg-transparent!' },
    ],
  },
)

export const calendarJumpVariants = cva(
  'h-8 cursor-pointer appearance-none rounded-button px-1.5 text-center font-semibold [field-sizing:content] hover:bg-accent-subtle focus-visible:focus-ring disabled:cursor-not-allowed *:bg-popover *:font-normal *:text-popover-foreground',
)
