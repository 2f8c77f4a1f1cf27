import { cva } from 'class-variance-authority'

export const PanelVariants = ['default', 'outlined', 'raised', 'ghost'] as const
export type PanelVariant = (typeof PanelVariants)[number]

export const PanelSizes = ['sm', 'md', 'lg', 'xl'] as const
export type PanelSize = (typeof PanelSizes)[number]

export interface PanelStyleProps {
  /** Fill, edge and shadow. */
  variant?: PanelVariant
  /** Padding. */
  size?: PanelSize
  /** Remove the padding, for content that reaches the edges. */
  flush?: boolean
}

export const panelVariants = cva('vibe-panel block rounded-surface border', {
  variants: {
    variant: {
      default: 'border-transparent bg-muted text-foreground',
      outlined: 'border-border bg-card text-card-foreground',
      raised: 'border-border bg-card text-card-foreground shadow-raised',
      ghost: 'border-transparent',
    } satisfies Record<PanelVariant, string>,
    size: { sm: 'p-3', md: 'p-4', lg: 'p-6', xl: 'p-8' } satisfies Record<PanelSize, string>,
    flush: { true: 'p-0' },
  },
})
