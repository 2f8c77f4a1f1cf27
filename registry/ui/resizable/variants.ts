import { cva } from 'class-variance-authority'

export const ResizableOrientations = ['horizontal', 'vertical'] as const
export type ResizableOrientation = (typeof ResizableOrientations)[number]

export const resizableVariants = cva('vibe-resizable size-full')

export const resizablePanelVariants = cva('vibe-resizable-panel min-h-0 min-w-0')

export const resizableHandleVariants = cva(
  [
    'vibe-resizable-handle relative flex shrink-0 items-center justify-center bg-border text-muted-foreground transition-colors duration-fast forced-colors:bg-[CanvasText]',
    'focus-visible:z-10 focus-visible:focus-ring focus-visible:outline-offset-0! data-[state=drag]:bg-ring data-[state=hover]:bg-ring',
  ],
  {
    variants: {
      // The pseudo-element widens the line, so that a finger on it drags instead of scrolling.
      orientation: {
        horizontal:
          'w-px after:absolute after:-inset-x-1 after:inset-y-0 pointer-coarse:after:-inset-x-3',
        vertical:
          'h-px after:absolute after:inset-x-0 after:-inset-y-1 pointer-coarse:after:-inset-y-3',
      } satisfies Record<ResizableOrientation, string>,
    },
  },
)

export const resizableGripVariants = cva(
  'vibe-resizable-grip z-10 flex h-6 w-3.5 shrink-0 items-center justify-center rounded-sm border border-border bg-background shadow-control',
  {
    variants: {
      orientation: { horizontal: '', vertical: 'rotate-90' } satisfies Record<
        ResizableOrientation,
        string
      >,
    },
  },
)
