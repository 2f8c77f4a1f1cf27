import { cva } from 'class-variance-authority'

export interface SidebarStyleProps {
  /** The edge that it is on, in the reading direction. */
  side?: 'start' | 'end'
  /** What is left when it is collapsed. */
  collapseTo?: 'icons' | 'nothing'
}

export const sidebarVariants = cva(
  'vibe-sidebar shrink-0 overflow-hidden border-border bg-card text-card-foreground transition-[width,visibility] duration-normal ease-standard max-md:hidden w-64',
  {
    variants: {
      side: { start: 'border-e', end: 'border-s' },
      collapseTo: {
        icons: 'data-collapsed:w-[calc(var(--control-height)+1rem+1px)]',
        nothing: 'data-collapsed:invisible data-collapsed:w-0 data-collapsed:border-0',
      },
    },
  },
)

/** The padding centres the icon in a square, so it stays put when the sidebar collapses. */
export const sidebarItemVariants = cva([
  'vibe-sidebar-item flex h-control w-full shrink-0 cursor-pointer items-center gap-2.5 overflow-hidden rounded-control px-[calc((var(--control-height)-1rem)/2)] text-start text-control whitespace-nowrap text-muted-foreground transition-colors duration-fast max-md:h-control-lg [&_svg]:size-4 [&_svg]:shrink-0',
  'hover:bg-accent-subtle hover:text-foreground hover:no-underline focus-visible:focus-ring focus-visible:-outline-offset-2 disabled:pointer-events-none disabled:opacity-50',
  'aria-[current=page]:bg-primary-subtle aria-[current=page]:font-medium aria-[current=page]:text-primary-subtle-foreground forced-colors:aria-[current=page]:underline',
])
