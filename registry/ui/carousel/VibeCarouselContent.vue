<script setup lang="ts">
import { useTemplateRef, watchSyncEffect } from 'vue'
import { cn } from '@/lib/cn'
import { useCarouselContext } from './context'
import type { VibeCarouselPartProps } from './types'
import { carouselContentVariants, carouselViewportVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeCarouselPartProps>()

defineSlots<{
  /** The slides. */
  default?: () => unknown
}>()

const carousel = useCarouselContext('VibeCarouselContent')
const element = useTemplateRef('viewport')

// At once, because Embla looks for the element as the carousel mounts.
watchSyncEffect(() => {
  if (carousel) carousel.viewport.value = element.value ?? undefined
})
</script>

<template>
  <div ref="viewport" tabindex="0" :class="carouselViewportVariants()">
    <div
      :class="
        cn(carouselContentVariants({ orientation: carousel?.orientation.value }), props.class)
      "
      v-bind="$attrs"
    >
      <slot />
    </div>
  </div>
</template>
