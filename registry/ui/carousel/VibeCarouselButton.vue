<script setup lang="ts">
import { computed } from 'vue'
import { buttonVariants } from '@/components/vibe/button'
import { ChevronLeftIcon, ChevronRightIcon, PauseIcon, PlayIcon } from '@/components/vibe/icon'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import { carouselContext, useCarouselLabels } from './context'
import type { VibeCarouselButtonProps } from './types'
import { carouselButtonVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeCarouselButtonProps>()

checkValues(props, { action: ['previous', 'next', 'play'] })

const carousel = carouselContext.inject('VibeCarouselButton')
const word = useCarouselLabels()

const icons = {
  previous: ChevronLeftIcon,
  next: ChevronRightIcon,
  play: PlayIcon,
  pause: PauseIcon,
}
const face = computed(() =>
  props.action === 'play' && carousel?.isPlaying.value ? 'pause' : props.action,
)
const by = computed(() => (props.action === 'previous' ? -1 : 1))

const arrowClass = computed(() =>
  cn(
    props.action !== 'play' &&
      (carousel?.orientation.value === 'vertical' ? 'rotate-90' : 'rtl:-scale-x-100'),
  ),
)

function press(): void {
  if (!carousel) return
  if (props.action === 'play') carousel.isPlaying.value = !carousel.isPlaying.value
  else carousel.step(by.value)
}
</script>

<template>
  <!-- Not `disabled` at the ends: that would drop the keyboard user's focus. -->
  <button
    type="button"
    :class="cn(buttonVariants({ variant: 'outline' }), carouselButtonVariants(), props.class)"
    :aria-label="label ?? word(face)"
    :aria-disabled="(action !== 'play' && !carousel?.canStep(by)) || undefined"
    data-slot="carousel-button"
    :data-action="action"
    v-bind="$attrs"
    @click="press"
  >
    <component :is="icons[face]" :class="arrowClass" aria-hidden="true" />
  </button>
</template>
