import { cva } from 'class-variance-authority'

export interface HeaderStyleProps {
  /** Stay at the top while the page scrolls. */
  sticky?: boolean
}

export const headerVariants = cva(
  'vibe-header @container border-b border-border bg-background text-foreground',
  {
    variants: { sticky: { true: 'sticky top-0 z-40' } },
  },
)

export const headerLinkVariants = cva(
  'vibe-header-link flex items-center rounded-button px-3 text-control font-control whitespace-nowrap hover:bg-accent-subtle hover:no-underline aria-[current=page]:bg-accent-subtle forced-colors:aria-[current=page]:underline',
  { variants: { inSheet: { true: 'h-control-lg', false: 'h-control-sm' } } },
)
