import { cva } from 'class-variance-authority'

export const AlertVariants = ['neutral', 'info', 'success', 'warning', 'danger'] as const
export type AlertVariant = (typeof AlertVariants)[number]

export interface AlertStyleProps {
  /** The kind of message, which picks the colour, the icon and how urgently it is announced. */
  variant?: AlertVariant
}

export const alertVariants = cva(
  'vibe-alert flex items-start gap-3 rounded-surface border p-4 text-sm',
  {
    variants: {
      variant: {
        neutral: 'border-border bg-card text-card-foreground',
        info: 'border-info/25 bg-info-subtle text-info-subtle-foreground',
        success: 'border-success/25 bg-success-subtle text-success-subtle-foreground',
        warning: 'border-warning/35 bg-warning-subtle text-warning-subtle-foreground',
        danger: 'border-destructive/25 bg-destructive-subtle text-destructive-subtle-foreground',
      } satisfies Record<AlertVariant, string>,
    },
  },
)

export const alertIconVariants = cva('vibe-alert-icon flex h-5 shrink-0 items-center *:size-4')

export const alertTitleVariants = cva('vibe-alert-title font-semibold')

export const alertDescriptionVariants = cva('vibe-alert-description text-foreground/80')

export const alertActionsVariants = cva('vibe-alert-actions mt-2 flex flex-wrap items-center gap-2')

export const alertDismissVariants = cva(
  'vibe-alert-dismiss -m-1 flex size-7 shrink-0 cursor-pointer items-center justify-center rounded-button transition-colors duration-fast hover:bg-current/10 focus-visible:focus-ring',
)
