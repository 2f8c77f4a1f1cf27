import { cva } from 'class-variance-authority'

export const AccordionVariants = ['plain', 'outlined'] as const
export type AccordionVariant = (typeof AccordionVariants)[number]

export interface AccordionStyleProps {
  /** `outlined` puts the sections in a frame. */
  variant?: AccordionVariant
}

export const accordionVariants = cva('vibe-accordion divide-y divide-border text-control', {
  variants: {
    variant: {
      plain: '',
      outlined: 'rounded-surface border border-border bg-card text-card-foreground *:px-4',
    } satisfies Record<AccordionVariant, string>,
  },
})

export const accordionTriggerVariants = cva(
  'vibe-accordion-trigger flex w-full cursor-pointer items-center gap-2 rounded-sm py-3 text-start font-medium underline-offset-4 hover:underline focus-visible:focus-ring disabled:pointer-events-none disabled:opacity-50',
)
