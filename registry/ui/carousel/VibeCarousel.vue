<script setup lang="ts">
import emblaCarouselVue from 'embla-carousel-vue'
import { computed, onMounted, shallowRef, toRef, watch, watchEffect } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'
import { useDirection } from '@/composables/use-direction'
import { useMediaQuery } from '@/composables/use-media-query'
import { useOnPage } from '@/composables/use-on-page'
import { stepOfKey } from '@/lib/arrow-keys'
import { cn } from '@/lib/cn'
import { checkModel, checkValues } from '@/lib/warn'
import { carouselContext, useCarouselLabels } from './context'
import { revealFocus } from './reveal-focus'
import type { CarouselApi, CarouselOptions, VibeCarouselProps } from './types'
import { CarouselOrientations, carouselVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeCarouselProps>(), {
  defaultValue: 0,
  orientation: 'horizontal',
})

const emit = defineEmits<{
  /** It moved to another position. */
  'update:modelValue': [position: number]
}>()

defineSlots<{
  /** The content and the controls. */
  default?: (props: { position: number; count: number }) => unknown
}>()

checkValues(props, { orientation: CarouselOrientations })
checkModel()

const word = useCarouselLabels()
const dir = useDirection()
const isMotionReduced = useMediaQuery('(prefers-reduced-motion: reduce)')
const isOnPage = useOnPage()
const isVertical = computed(() => props.orientation === 'vertical')

const position = useControllableState({
  value: () => props.modelValue,
  defaultValue: () => props.defaultValue,
  onChange: (next) => emit('update:modelValue', next),
})

const [viewport, api] = emblaCarouselVue(
  computed((): CarouselOptions => ({
    align: 'start',
    axis: isVertical.value ? 'y' : 'x',
    direction: dir.value,
    loop: props.loop,
    ...props.options,
  })),
  computed(() => props.plugins ?? []),
)

const slides = shallowRef<HTMLElement[]>([])
const positionCount = shallowRef(0)
const reach = shallowRef({ previous: false, next: false })
const isPlaying = shallowRef(false)
const isHovered = shallowRef(false)

function read(embla: CarouselApi): void {
  slides.value = embla.slideNodes()
  // Hidden or out of the page, every slide is at zero, and the position would be lost.
  if (!embla.rootNode().offsetWidth) return
  positionCount.value = embla.scrollSnapList().length
  reach.value = { previous: embla.canScrollPrev(), next: embla.canScrollNext() }
  if (positionCount.value > 0) position.value = embla.selectedScrollSnap()
}

/** Slides may arrive late, so each new layout goes back to the position that was asked for. */
function restore(embla: CarouselApi): void {
  embla.scrollTo(position.value, true)
  read(embla)
}

watch(api, (embla, _, onCleanup) => {
  if (!embla) return
  restore(embla)
  embla.on('select', read).on('reInit', restore).on('pointerDown', stopPlaying)
  onCleanup(revealFocus(embla))
})
watch(position, (next) => {
  if (next !== api.value?.selectedScrollSnap()) api.value?.scrollTo(next, isMotionReduced.value)
})

const canStep = (by: 1 | -1): boolean => (by > 0 ? reach.value.next : reach.value.previous)

function step(by: 1 | -1): void {
  if (by > 0) api.value?.scrollNext(isMotionReduced.value)
  else api.value?.scrollPrev(isMotionReduced.value)
}

function stepByKey(event: KeyboardEvent): void {
  // A control inside a slide keeps its own arrow keys.
  if (slides.value.some((slide) => event.composedPath().includes(slide))) return
  if (event.altKey || event.ctrlKey || event.metaKey) return

  const by = stepOfKey(event.key, { orientation: props.orientation, isRtl: dir.value === 'rtl' })
  if (by !== 1 && by !== -1) return
  event.preventDefault()
  step(by)
}

function stopPlaying(): void {
  isPlaying.value = false
}

/** Focus stops the show, except on its own button, whose press would then start it again. */
function stopOnFocus({ target }: FocusEvent): void {
  if (target instanceof Element && !target.matches('[data-action=play]')) stopPlaying()
}

onMounted(() => {
  watchEffect(() => (isPlaying.value = !!props.autoplay && !isMotionReduced.value))
})

// A page that leaves from under the pointer gets no `pointerleave`.
watch(isOnPage, () => (isHovered.value = false))

watchEffect((onCleanup) => {
  if (!isPlaying.value || isHovered.value || !isOnPage.value) return
  const timer = setInterval(() => {
    if (document.hidden) return
    if (canStep(1)) step(1)
    else position.value = 0
  }, props.autoplay)
  onCleanup(() => clearInterval(timer))
})

carouselContext.provide({
  viewport,
  orientation: toRef(() => props.orientation),
  slides,
  position,
  positionCount,
  canStep,
  step,
  hasAutoplay: toRef(() => !!props.autoplay),
  isPlaying,
})

defineExpose({ api })
</script>

<template>
  <section
    :class="cn(carouselVariants(), props.class)"
    :aria-label="label"
    :aria-roledescription="word('carousel')"
    data-slot="carousel"
    :data-orientation="orientation"
    v-bind="$attrs"
    @keydown="stepByKey"
    @focusin="stopOnFocus"
    @pointerover="isHovered = !!viewport && $event.composedPath().includes(viewport)"
    @pointerleave="isHovered = false"
  >
    <slot :position :count="positionCount" />
    <span
      v-if="positionCount > 0"
      class="sr-only"
      aria-atomic="true"
      :aria-live="isPlaying ? 'off' : 'polite'"
    >
      {{ word('position', { index: position + 1, count: positionCount }) }}
    </span>
  </section>
</template>
