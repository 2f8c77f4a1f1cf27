import { cva } from 'class-variance-authority'

export const IconSizes = ['sm', 'md', 'lg', 'xl'] as const
export type IconSize = (typeof IconSizes)[number]

export interface IconStyleProps {
  /** Width and height: 14, 16, 20 or 24 px. */
  size?: IconSize
  /** Flip the icon in right-to-left text, as "back" and "next" arrows need. */
  mirror?: boolean
}

export const iconVariants = /* @__PURE__ */ cva('vibe-icon inline-block shrink-0', {
  variants: {
    size: {
      sm: 'size-3.5',
      md: 'size-4',
      lg: 'size-5',
      xl: 'size-6',
    } satisfies Record<IconSize, string>,
    mirror: { true: 'rtl:-scale-x-100' },
  },
})
