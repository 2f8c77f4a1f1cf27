import { cva } from 'class-variance-authority'

export const CarouselOrientations = ['horizontal', 'vertical'] as const
export type CarouselOrientation = (typeof CarouselOrientations)[number]

export const carouselVariants = cva(
  'vibe-carousel relative flex min-w-0 flex-col gap-3 [--carousel-gap:1rem]',
)

export const carouselViewportVariants = cva(
  'vibe-carousel-viewport overflow-hidden rounded-surface focus-visible:focus-ring',
)

// Slides are spaced by padding, since `gap` would leave none between the ends of a loop.
export const carouselContentVariants = cva('vibe-carousel-content flex touch-pinch-zoom', {
  variants: {
    orientation: {
      horizontal: '-ms-(--carousel-gap) touch-pan-y',
      vertical: '-mt-(--carousel-gap) touch-pan-x flex-col',
    } satisfies Record<CarouselOrientation, string>,
  },
})

export const carouselItemVariants = cva(
  'vibe-carousel-item min-h-0 min-w-0 shrink-0 grow-0 basis-full',
  {
    variants: {
      orientation: {
        horizontal: 'ps-(--carousel-gap)',
        vertical: 'pt-(--carousel-gap)',
      } satisfies Record<CarouselOrientation, string>,
    },
  },
)

export const carouselControlsVariants = cva('vibe-carousel-controls flex items-center gap-2')

export const carouselButtonVariants = cva(
  'vibe-carousel-button size-control-sm rounded-full *:size-4',
)

export const carouselDotsVariants = cva('vibe-carousel-dots flex flex-wrap items-center')

export const carouselDotVariants = cva([
  'vibe-carousel-dot flex size-6 cursor-pointer items-center justify-center rounded-full focus-visible:focus-ring focus-visible:outline-offset-0!',
  'after:h-1.5 after:w-1.5 after:rounded-full after:bg-input after:transition-all after:duration-normal hover:after:bg-foreground forced-colors:after:bg-[ButtonText]!',
  'aria-[current=true]:after:w-4 aria-[current=true]:after:bg-primary',
])
