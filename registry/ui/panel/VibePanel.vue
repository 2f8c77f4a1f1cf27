<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibePanelProps } from './types'
import { panelVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibePanelProps>(), {
  as: 'div',
  variant: 'default',
  size: 'md',
})

defineSlots<{
  /** The panel's content. */
  default?: () => unknown
}>()
</script>

<template>
  <component
    :is="section ? 'section' : as"
    :class="cn(panelVariants({ variant, size, flush }), props.class)"
    :data-variant="variant"
    :data-size="size"
    :data-flush="flush || undefined"
    v-bind="$attrs"
  >
    <slot />
  </component>
</template>
