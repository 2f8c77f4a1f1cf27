<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeAspectRatioProps } from './types'
import { aspectRatioVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeAspectRatioProps>(), { as: 'div', ratio: 1 })

defineSlots<{
  /** The content. Each child fills the box, one over another. */
  default?: () => unknown
}>()
</script>

<template>
  <component
    :is="as"
    :class="cn(aspectRatioVariants(), props.class)"
    :style="{ aspectRatio: ratio }"
    data-slot="aspect-ratio"
    v-bind="$attrs"
  >
    <slot />
  </component>
</template>
