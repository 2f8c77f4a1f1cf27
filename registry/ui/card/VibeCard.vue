<script setup lang="ts">
import { VibePanel } from '@/components/vibe/panel'
import { cn } from '@/lib/cn'
import type { VibeCardProps } from './types'
import { cardVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeCardProps>(), {
  as: 'div',
  variant: 'outlined',
  size: 'md',
})

defineSlots<{
  /** The card's parts. */
  default?: () => unknown
}>()
</script>

<template>
  <VibePanel
    :as
    :variant
    :size
    flush
    :class="cn(cardVariants({ size }), props.class)"
    v-bind="$attrs"
  >
    <slot />
  </VibePanel>
</template>
