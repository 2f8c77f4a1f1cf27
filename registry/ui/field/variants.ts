import { cva } from 'class-variance-authority'
import type { ControlSize } from '@/components/vibe/control'

export const FieldOrientations = ['vertical', 'horizontal'] as const
export type FieldOrientation = (typeof FieldOrientations)[number]

export const ChoiceVariants = ['plain', 'card'] as const
export type ChoiceVariant = (typeof ChoiceVariants)[number]

export const fieldVariants = /* @__PURE__ */ cva(
  'vibe-field relative grid min-w-0 content-start gap-y-1.5',
  {
    variants: {
      orientation: {
        vertical: 'grid-cols-1',
        horizontal: 'grid-cols-[minmax(0,1fr)_auto] items-center gap-x-4 gap-y-0.5',
      } satisfies Record<FieldOrientation, string>,
    },
  },
)

export const choiceVariants = /* @__PURE__ */ cva(
  'relative cursor-pointer items-start gap-2.5 text-control text-foreground has-disabled:cursor-not-allowed has-disabled:opacity-50',
  {
    variants: {
      variant: {
        plain: 'inline-flex w-fit',
        card: 'flex flex-1 rounded-surface border border-border bg-card p-3.5 transition-colors duration-fast hover:bg-accent-subtle has-checked:border-primary has-checked:bg-primary/5',
      } satisfies Record<ChoiceVariant, string>,
      readonly: { true: 'cursor-default' },
    },
    compoundVariants: [
      {
        variant: 'card',
        readonly: true,
        class: 'hover:bg-card has-checked:border-muted-foreground has-checked:bg-muted',
      },
    ],
  },
)

/** Holds the input and its mark. Read-only, they give up the accent colour and keep their contrast. */
export const choiceBoxVariants = /* @__PURE__ */ cva(
  'relative flex h-5 shrink-0 items-center justify-center',
  {
    variants: {
      readonly: {
        true: '[--primary-foreground:var(--background)] [--primary:var(--muted-foreground)]',
      },
    },
  },
)

/** A checkbox, radio or switch, with the native look removed. `before` widens its touch target. */
export const choiceInputVariants = /* @__PURE__ */ cva(
  'peer relative shrink-0 cursor-[inherit] appearance-none border border-input bg-background shadow-control transition-[background-color,border-color] duration-fast before:absolute before:-inset-1.5 checked:border-primary checked:bg-primary focus-visible:focus-ring in-aria-invalid:border-destructive aria-invalid:border-destructive',
  { variants: { readonly: { true: 'bg-muted shadow-none' } } },
)

export const choiceGroupVariants = /* @__PURE__ */ cva('flex', {
  variants: {
    orientation: {
      vertical: 'flex-col gap-2.5',
      horizontal: 'flex-wrap gap-x-5 gap-y-2.5 has-data-[variant=card]:gap-x-2.5',
    } satisfies Record<FieldOrientation, string>,
  },
})

/** A frame that holds chips. With one row of them it is as tall as an input, in any theme. */
export const controlChipFrameVariants = /* @__PURE__ */ cva(
  'flex-wrap gap-1 py-(--inset) [--chip:min(1.5rem,var(--box)-0.375rem)] [--inset:calc((var(--box)-var(--chip))/2-1px)] has-[>[data-chip]]:ps-(--inset) *:data-control:leading-(--chip)',
  {
    variants: {
      size: {
        sm: '[--box:var(--control-height-sm)]',
        md: '[--box:var(--control-height)]',
        lg: '[--box:var(--control-height-lg)]',
      } satisfies Record<ControlSize, string>,
    },
  },
)

/** One value in a growing frame, such as a tag. */
export const controlChipVariants = /* @__PURE__ */ cva(
  'inline-flex h-(--chip) max-w-full items-center gap-0.5 rounded-[max(var(--control-radius,var(--radius))-0.25rem,0.125rem)] border border-transparent bg-secondary ps-1.5 text-[0.8125rem] text-secondary-foreground has-focus-visible:outline-2 has-focus-visible:outline-ring',
  { variants: { readonly: { true: 'border-border bg-background pe-1.5' } } },
)
