import { cva } from 'class-variance-authority'

export const BadgeVariants = [
  'accent',
  'accent-subtle',
  'neutral',
  'neutral-subtle',
  'success',
  'success-subtle',
  'warning',
  'warning-subtle',
  'danger',
  'danger-subtle',
  'info',
  'info-subtle',
  'outline',
] as const
export type BadgeVariant = (typeof BadgeVariants)[number]

export const BadgeSizes = ['sm', 'md', 'lg'] as const
export type BadgeSize = (typeof BadgeSizes)[number]

export const DotVariants = ['accent', 'neutral', 'success', 'warning', 'danger', 'info'] as const
export type DotVariant = (typeof DotVariants)[number]

export interface BadgeStyleProps {
  /** Colour and fill. */
  variant?: BadgeVariant
  /** Height and text size. */
  size?: BadgeSize
  /** Round the ends fully. */
  pill?: boolean
}

export const badgeVariants = cva(
  // The border is see-through until forced-colours mode draws it.
  'vibe-badge relative inline-flex w-fit shrink-0 items-center border border-transparent align-middle font-medium whitespace-nowrap [&_svg]:size-[1em]',
  {
    variants: {
      variant: {
        'accent': 'bg-primary text-primary-foreground',
        'accent-subtle': 'bg-primary-subtle text-primary-subtle-foreground',
        'neutral': 'bg-foreground text-background',
        'neutral-subtle': 'bg-secondary text-secondary-foreground',
        'success': 'bg-success text-success-foreground',
        'success-subtle': 'bg-success-subtle text-success-subtle-foreground',
        'warning': 'bg-warning text-warning-foreground',
        'warning-subtle': 'bg-warning-subtle text-warning-subtle-foreground',
        'danger': 'bg-destructive text-destructive-foreground',
        'danger-subtle': 'bg-destructive-subtle text-destructive-subtle-foreground',
        'info': 'bg-info text-info-foreground',
        'info-subtle': 'bg-info-subtle text-info-subtle-foreground',
        'outline': 'border-border text-foreground',
      } satisfies Record<BadgeVariant, string>,
      size: {
        sm: 'h-5 gap-1 px-1.5 text-[0.6875rem]',
        md: 'h-6 gap-1 px-2 text-xs',
        lg: 'h-7 gap-1.5 px-2.5 text-sm',
      } satisfies Record<BadgeSize, string>,
      pill: { true: 'rounded-full', false: 'rounded-md' },
      interactive: {
        // A ring rather than a darker fill, so that any custom colour keeps its contrast.
        true: 'cursor-pointer inset-ring-current/40 hover:inset-ring focus-visible:focus-ring active:inset-ring-2',
      },
    },
  },
)

/** The main button of a badge that also has a remove button. It stretches over the whole badge. */
export const badgeActionVariants = cva(
  'vibe-badge-action inline-flex cursor-pointer items-center gap-[inherit] rounded-[inherit] after:absolute after:inset-0 focus-visible:focus-ring',
)

export const badgeDismissVariants = cva(
  // The pseudo-element widens the 16 px button to a 24 px target.
  'vibe-badge-dismiss relative -me-1 inline-flex size-4 shrink-0 cursor-pointer items-center justify-center rounded-full after:absolute after:-inset-1 hover:bg-current/15 focus-visible:focus-ring',
)

// Marked pure, so that an app with only a badge leaves these three out of its bundle.
export const badgeCountVariants = /* @__PURE__ */ cva(
  'vibe-badge-count justify-center tabular-nums',
  {
    variants: {
      size: {
        sm: 'min-w-5 px-1',
        md: 'min-w-6 px-1.5',
        lg: 'min-w-7 px-1.5',
      } satisfies Record<BadgeSize, string>,
    },
  },
)

export const dotVariants = /* @__PURE__ */ cva(
  'vibe-dot inline-block shrink-0 rounded-full forced-colors:bg-[CanvasText]!',
  {
    variants: {
      variant: {
        accent: 'bg-primary',
        neutral: 'bg-muted-foreground',
        success: 'bg-success',
        warning: 'bg-warning',
        danger: 'bg-destructive',
        info: 'bg-info',
      } satisfies Record<DotVariant, string>,
      size: { sm: 'size-1.5', md: 'size-2', lg: 'size-2.5' } satisfies Record<BadgeSize, string>,
      pulse: { true: 'motion-safe:animate-pulse' },
    },
  },
)

export const badgeGroupVariants = /* @__PURE__ */ cva(
  'vibe-badge-group flex flex-wrap items-center gap-1.5',
)
