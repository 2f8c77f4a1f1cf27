<script setup lang="ts">
import { computed, onActivated, useTemplateRef, watch } from 'vue'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import { useScrollEdges } from './edges'
import type { VibeScrollAreaProps } from './types'
import { ScrollAreaOrientations, ScrollAreaScrollbars, scrollAreaVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeScrollAreaProps>(), {
  orientation: 'vertical',
  scrollbar: 'auto',
})

const emit = defineEmits<{
  /** It was scrolled down to its end: the moment to load more. */
  reachEnd: []
}>()

defineSlots<{
  /** The content. */
  default?: () => unknown
}>()

checkValues(props, { orientation: ScrollAreaOrientations, scrollbar: ScrollAreaScrollbars })

const element = useTemplateRef('area')
const edges = useScrollEdges(element)

const isScrollable = computed(
  () =>
    (props.orientation !== 'horizontal' && (edges.top || edges.bottom)) ||
    (props.orientation !== 'vertical' && (edges.left || edges.right)),
)

watch(
  () => edges.top && !edges.bottom,
  (isAtEnd) => isAtEnd && emit('reachEnd'),
)

// The browser forgets the position of an element that `<KeepAlive>` takes out of the page.
let position: { top: number; left: number } | undefined

function remember(): void {
  if (!element.value?.isConnected) return
  position = { top: element.value.scrollTop, left: element.value.scrollLeft }
}

onActivated(() => {
  if (!position) return
  element.value?.scrollTo?.({ ...position, behavior: 'instant' })
  // Content that shrank meanwhile may leave it at the top, and then the browser reports nothing.
  element.value?.dispatchEvent(new Event('scroll'))
})

defineExpose({ element })
</script>

<template>
  <div
    ref="area"
    :class="cn(scrollAreaVariants({ orientation, scrollbar, fade }), props.class)"
    :tabindex="isScrollable ? 0 : undefined"
    :role="label ? 'group' : undefined"
    :aria-label="label"
    data-slot="scroll-area"
    :data-orientation="orientation"
    :data-more-top="edges.top || undefined"
    :data-more-bottom="edges.bottom || undefined"
    :data-more-left="edges.left || undefined"
    :data-more-right="edges.right || undefined"
    v-bind="$attrs"
    @scroll.passive="remember"
  >
    <slot />
  </div>
</template>
