<script setup lang="ts">
import { useTemplateRef, watchSyncEffect } from 'vue'
import { cn } from '@/lib/cn'
import { carouselContext } from './context'
import type { VibeCarouselPartProps } from './types'
import { carouselContentVariants, carouselViewportVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeCarouselPartProps>()

defineSlots<{
  /** The slides. */
  default?: () => unknown
}>()

const carousel = carouselContext.inject('VibeCarouselContent')
const element = useTemplateRef('viewport')

/** Embla throws without observers and media queries, as in a simulated DOM. The slides then stay where they are. */
const canMeasure = typeof IntersectionObserver === 'function' && typeof matchMedia === 'function'

// At once, because Embla looks for the element as the carousel mounts.
watchSyncEffect(() => {
  if (carousel && canMeasure) carousel.viewport.value = element.value ?? undefined
})
</script>

<template>
  <div
    ref="viewport"
    tabindex="0"
    :class="carouselViewportVariants()"
    data-slot="carousel-viewport"
  >
    <div
      :class="
        cn(carouselContentVariants({ orientation: carousel?.orientation.value }), props.class)
      "
      data-slot="carousel-content"
      v-bind="$attrs"
    >
      <slot />
    </div>
  </div>
</template>
