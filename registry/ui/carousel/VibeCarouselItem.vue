<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { cn } from '@/lib/cn'
import { carouselContext, useCarouselLabels } from './context'
import type { VibeCarouselPartProps } from './types'
import { carouselItemVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeCarouselPartProps>()

defineSlots<{
  /** The slide's content. */
  default?: () => unknown
}>()

const carousel = carouselContext.inject('VibeCarouselItem')
const word = useCarouselLabels()
const element = useTemplateRef<HTMLElement>('slide')

const name = computed(() => {
  const slides = carousel?.slides.value ?? []
  const index = element.value ? slides.indexOf(element.value) + 1 : 0
  return index > 0 ? word('position', { index, count: slides.length }) : undefined
})
</script>

<template>
  <div
    ref="slide"
    role="group"
    :aria-roledescription="word('slide')"
    :aria-label="name"
    :class="cn(carouselItemVariants({ orientation: carousel?.orientation.value }), props.class)"
    data-slot="carousel-item"
    v-bind="$attrs"
  >
    <slot />
  </div>
</template>
