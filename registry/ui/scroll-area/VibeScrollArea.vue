<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { cn } from '@/lib/cn'
import { useScrollEdges } from './edges'
import type { VibeScrollAreaProps } from './types'
import { scrollAreaVariants } from './variants'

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

defineExpose({ element })
</script>

<template>
  <div
    ref="area"
    :class="cn(scrollAreaVariants({ orientation, scrollbar, fade }), props.class)"
    :tabindex="isScrollable ? 0 : undefined"
    :role="label ? 'group' : undefined"
    :aria-label="label"
    :data-orientation="orientation"
    :data-more-top="edges.top || undefined"
    :data-more-bottom="edges.bottom || undefined"
    :data-more-left="edges.left || undefined"
    :data-more-right="edges.right || undefined"
    v-bind="$attrs"
  >
    <slot />
  </div>
</template>
