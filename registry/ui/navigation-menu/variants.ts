import { cva } from 'class-variance-authority'

/** A link or a button in the bar. */
export const navigationMenuEntryVariants = cva([
  'flex h-control cursor-pointer items-center gap-1 rounded-button px-3 text-control font-control whitespace-nowrap text-muted-foreground transition-colors duration-fast',
  'hover:bg-accent-subtle hover:text-foreground hover:no-underline focus-visible:focus-ring aria-expanded:bg-accent-subtle aria-expanded:text-foreground aria-[current=page]:bg-accent-subtle forced-colors:aria-[current=page]:underline',
])

/** A link in a panel. */
export const navigationMenuLinkVariants = cva(
  'vibe-navigation-menu-link flex gap-3 rounded-control px-3 py-2 text-foreground hover:bg-accent-subtle hover:no-underline focus-visible:-outline-offset-2 aria-[current=page]:bg-accent-subtle [&_svg]:size-4',
)

export const navigationMenuPanelVariants = cva(
  'vibe-navigation-menu-panel grid w-72 max-w-[calc(100vw-2rem)] origin-top animate-pop-in gap-0.5 rounded-surface border border-border bg-popover p-1.5 text-control text-popover-foreground shadow-overlay',
)
