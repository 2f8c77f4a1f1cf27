import { inject, warn } from 'vue'
import type { InjectionKey, Ref } from 'vue'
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

export const carouselKey: InjectionKey<CarouselContext> = Symbol('carousel')

/** The carousel around a part. Without one it warns and gives nothing. */
export function useCarouselContext(part: string): CarouselContext | undefined {
  const context = inject(carouselKey, undefined)
  if (!context) warn(`${part} must be inside VibeCarousel.`)
  return context
}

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
