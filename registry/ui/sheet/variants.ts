import { cva } from 'class-variance-authority'

export const SheetSides = ['start', 'end', 'top', 'bottom'] as const
export type SheetSide = (typeof SheetSides)[number]

export interface SheetStyleProps {
  /** The edge that it slides from. `start` and `end` follow the reading direction. */
  side?: SheetSide
}

export const sheetVariants = cva(
  'vibe-sheet animate-slide-in data-[state=closed]:animate-slide-out',
  {
    variants: {
      side: {
        start: 'inset-y-0 start-0 border-e [--slide-from:-100%_0] rtl:[--slide-from:100%_0]',
        end: 'inset-y-0 end-0 border-s [--slide-from:100%_0] rtl:[--slide-from:-100%_0]',
        top: 'inset-x-0 top-0 border-b [--slide-from:0_-100%]',
        bottom: 'inset-x-0 bottom-0 border-t [--slide-from:0_100%]',
      } satisfies Record<SheetSide, string>,
    },
    compoundVariants: [
      { side: ['start', 'end'], class: 'w-96 max-w-[calc(100%-3rem)]' },
      { side: ['top', 'bottom'], class: 'max-h-[calc(100dvh-3rem)]' },
    ],
  },
)
