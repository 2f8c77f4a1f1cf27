import type emblaCarouselVue from 'embla-carousel-vue'
import type { HTMLAttributes } from 'vue'
import type { CarouselOrientation } from './variants'

/** Embla's own interface, for what the props do not cover. */
export type CarouselApi = NonNullable<ReturnType<typeof emblaCarouselVue>[1]['value']>
export type CarouselOptions = NonNullable<Parameters<CarouselApi['reInit']>[0]>
export type CarouselPlugins = NonNullable<Parameters<CarouselApi['reInit']>[1]>

export interface VibeCarouselProps {
  /** The position, counted from 0. With one slide in view, it is that slide's index. */
  modelValue?: number
  /** The position at first when there is no `v-model`. */
  defaultValue?: number
  /** What the slides are, for screen readers. */
  label: string
  /** Which way it moves. A vertical carousel needs a height on its content. */
  orientation?: CarouselOrientation
  /** Go on from the last slide to the first. */
  loop?: boolean
  /** Move on by itself after this many milliseconds. */
  autoplay?: number
  /** Further options for Embla, such as `align`, `dragFree` or `slidesToScroll`. */
  options?: CarouselOptions
  /** Embla plugins. */
  plugins?: CarouselPlugins | null
  /** Merged over the carousel's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeCarouselPartProps {
  /** Merged over the part's own classes; yours win. */
  class?: HTMLAttributes['class']
}

export interface VibeCarouselButtonProps extends VibeCarouselPartProps {
  /** What the button does. `play` starts and stops autoplay. */
  action: 'previous' | 'next' | 'play'
  /** The button's name for screen readers, in place of the built-in one. */
  label?: string
}
