import { cva } from 'class-variance-authority'

export const ShortcutSizes = ['sm', 'md'] as const
export type ShortcutSize = (typeof ShortcutSizes)[number]

export interface ShortcutStyleProps {
  /** Height and text size. */
  size?: ShortcutSize
}

export const shortcutVariants = cva(
  'vibe-shortcut group/shortcut relative inline-flex shrink-0 items-center gap-1 align-middle font-sans font-medium whitespace-nowrap select-none',
)

export const shortcutKeyVariants = cva(
  [
    'vibe-shortcut-key inline-flex items-center justify-center rounded-sm border border-border bg-muted font-sans text-muted-foreground transition-colors duration-fast',
    'group-data-active/shortcut:border-primary group-data-active/shortcut:bg-primary-subtle group-data-active/shortcut:text-primary-subtle-foreground',
  ],
  {
    variants: {
      size: {
        sm: 'h-5 min-w-5 px-1 text-[0.6875rem]',
        md: 'h-6 min-w-6 px-1.5 text-xs',
      } satisfies Record<ShortcutSize, string>,
    },
  },
)
