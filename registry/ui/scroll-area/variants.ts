import { cva } from 'class-variance-authority'

export const ScrollAreaOrientations = ['vertical', 'horizontal', 'both'] as const
export type ScrollAreaOrientation = (typeof ScrollAreaOrientations)[number]

export const ScrollAreaScrollbars = ['auto', 'hover'] as const
export type ScrollAreaScrollbar = (typeof ScrollAreaScrollbars)[number]

export interface ScrollAreaStyleProps {
  /** Which way it scrolls. */
  orientation?: ScrollAreaOrientation
  /** Show the scrollbar as the system does, or only under the pointer and with focus. */
  scrollbar?: ScrollAreaScrollbar
  /** Fade the content out at each edge that has more beyond it. */
  fade?: boolean
}

export const scrollAreaVariants = cva(
  'vibe-scroll-area relative [scrollbar-color:var(--input)_transparent] [scrollbar-width:thin] focus-visible:focus-ring focus-visible:-outline-offset-2!',
  {
    variants: {
      orientation: {
        vertical: 'overflow-x-hidden overflow-y-auto',
        horizontal: 'overflow-x-auto overflow-y-hidden',
        both: 'overflow-auto',
      } satisfies Record<ScrollAreaOrientation, string>,
      scrollbar: {
        auto: '',
        hover: 'pointer-fine:not-focus-within:not-hover:[scrollbar-color:transparent_transparent]',
      } satisfies Record<ScrollAreaScrollbar, string>,
      fade: {
        true: [
          'data-more-top:mask-t-from-[calc(100%-2rem)] data-more-bottom:mask-b-from-[calc(100%-2rem)]',
          'data-more-left:mask-l-from-[calc(100%-2rem)] data-more-right:mask-r-from-[calc(100%-2rem)]',
          'focus-visible:mask-none! forced-colors:mask-none!',
        ],
      },
    },
  },
)
