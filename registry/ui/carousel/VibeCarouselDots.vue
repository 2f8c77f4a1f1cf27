<script setup lang="ts">
import { cn } from '@/lib/cn'
import { carouselContext, useCarouselLabels } from './context'
import type { VibeCarouselPartProps } from './types'
import { carouselDotsVariants, carouselDotVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeCarouselPartProps>()

const carousel = carouselContext.inject('VibeCarouselDots')
const word = useCarouselLabels()
</script>

<template>
  <div
    v-if="carousel"
    :class="cn(carouselDotsVariants(), props.class)"
    data-slot="carousel-dots"
    v-bind="$attrs"
  >
    <button
      v-for="index in carousel.positionCount.value"
      :key="index"
      type="button"
      :class="carouselDotVariants()"
      :aria-label="word('goTo', { index })"
      :aria-current="index - 1 === carousel.position.value || undefined"
      data-slot="carousel-dot"
      @click="carousel.position.value = index - 1"
    />
  </div>
</template>
