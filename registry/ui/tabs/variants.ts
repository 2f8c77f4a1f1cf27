import { cva } from 'class-variance-authority'

export const TabsVariants = ['line', 'segmented'] as const
export type TabsVariant = (typeof TabsVariants)[number]

export interface TabsStyleProps {
  /** `line` underlines the chosen tab; `segmented` raises it on a track. */
  variant?: TabsVariant
  /** Whether the tabs form a row above the panels or a column beside them. */
  orientation?: 'horizontal' | 'vertical'
}

export const tabsVariants = cva('vibe-tabs flex gap-4', {
  variants: { orientation: { horizontal: 'flex-col', vertical: 'flex-row items-start' } },
})

export const tabsListVariants = cva('vibe-tabs-list flex shrink-0', {
  variants: {
    variant: {
      line: '',
      segmented: 'w-fit rounded-control bg-muted p-0.5',
    } satisfies Record<TabsVariant, string>,
    orientation: {
      horizontal: 'max-w-full overflow-x-auto [scrollbar-width:none]',
      vertical: 'flex-col',
    },
  },
  compoundVariants: [
    { variant: 'line', orientation: 'horizontal', class: 'shadow-[inset_0_-1px_var(--border)]' },
    { variant: 'line', orientation: 'vertical', class: 'border-s border-border' },
  ],
})

export const tabsTriggerVariants = cva(
  [
    'vibe-tabs-trigger flex shrink-0 cursor-pointer items-center gap-2 px-3 text-control font-control whitespace-nowrap text-muted-foreground transition-colors duration-fast [&>svg]:size-4',
    'hover:text-foreground focus-visible:focus-ring focus-visible:-outline-offset-2 disabled:pointer-events-none disabled:opacity-50 aria-selected:text-foreground',
    'border-transparent forced-colors:not-aria-selected:border-[Canvas]',
  ],
  {
    variants: {
      variant: {
        line: 'aria-selected:border-primary',
        segmented:
          'h-[calc(var(--control-height)-0.25rem)] rounded-[calc(var(--control-radius,var(--radius))-0.125rem)] border aria-selected:border-input/55 aria-selected:bg-background aria-selected:shadow-control',
      } satisfies Record<TabsVariant, string>,
      orientation: { horizontal: 'justify-center', vertical: '' },
    },
    compoundVariants: [
      { variant: 'line', orientation: 'horizontal', class: 'h-10 border-b-2' },
      { variant: 'line', orientation: 'vertical', class: '-ms-px h-control border-s-2' },
    ],
  },
)
