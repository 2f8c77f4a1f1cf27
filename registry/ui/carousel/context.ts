import type { Ref } from 'vue'
import { createContext } from '@/lib/context'
import { useLabels, type LabelGetter } from '@/lib/labels'
import type { CarouselOrientation } from './variants'

export interface CarouselContext {
  viewport: Ref<HTMLElement | undefined>
  orientation: Readonly<Ref<CarouselOrientation>>
  slides: Readonly<Ref<HTMLElement[]>>
  position: Ref<number>
  /** How many positions there are: fewer than slides when several are in view. */
  positionCount: Readonly<Ref<number>>
  canStep: (by: 1 | -1) => boolean
  step: (by: 1 | -1) => void
  hasAutoplay: Readonly<Ref<boolean>>
  isPlaying: Ref<boolean>
}

export const carouselContext = createContext<CarouselContext>('VibeCarousel')

const english = {
  carousel: 'carousel',
  slide: 'slide',
  position: '{index} of {count}',
  previous: 'Previous slide',
  next: 'Next slide',
  goTo: 'Go to slide {index}',
  play: 'Start the slide show',
  pause: 'Stop the slide show',
}

export function useCarouselLabels(): LabelGetter<keyof typeof english> {
  return useLabels('carousel', english)
}
