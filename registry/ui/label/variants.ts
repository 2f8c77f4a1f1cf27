import { cva } from 'class-variance-authority'

export const LabelSizes = ['sm', 'md', 'lg'] as const
export type LabelSize = (typeof LabelSizes)[number]

export interface LabelStyleProps {
  /** Text size. */
  size?: LabelSize
  /** Dim the label. Disable its control as well. */
  disabled?: boolean
}

export const labelVariants = /* @__PURE__ */ cva(
  'vibe-label inline-flex w-fit items-center gap-2 font-medium text-foreground select-none',
  {
    variants: {
      size: { sm: 'text-xs', md: 'text-control', lg: 'text-base' } satisfies Record<
        LabelSize,
        string
      >,
      disabled: { true: 'cursor-not-allowed text-muted-foreground' },
    },
  },
)

export const labelRequiredVariants = /* @__PURE__ */ cva(
  'vibe-label-required -ms-1.5 text-destructive-subtle-foreground',
)
