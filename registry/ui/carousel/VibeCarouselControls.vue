<script setup lang="ts">
import { cn } from '@/lib/cn'
import { carouselContext } from './context'
import type { VibeCarouselPartProps } from './types'
import { carouselControlsVariants } from './variants'
import VibeCarouselButton from './VibeCarouselButton.vue'
import VibeCarouselDots from './VibeCarouselDots.vue'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeCarouselPartProps>()

const carousel = carouselContext.inject('VibeCarouselControls')
</script>

<template>
  <div
    v-if="carousel"
    :class="cn(carouselControlsVariants(), props.class)"
    data-slot="carousel-controls"
    v-bind="$attrs"
  >
    <VibeCarouselButton v-if="carousel.hasAutoplay.value" action="play" />
    <VibeCarouselDots class="me-auto" />
    <VibeCarouselButton action="previous" />
    <VibeCarouselButton action="next" />
  </div>
</template>
