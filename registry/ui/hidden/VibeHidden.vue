<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeHiddenProps } from './types'
import { hiddenVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeHiddenProps>(), { as: 'span' })

defineSlots<{
  /** What screen readers read. */
  default?: () => unknown
}>()
</script>

<template>
  <component
    :is="as"
    :class="cn(hiddenVariants({ focusable }), props.class)"
    data-slot="hidden"
    :data-focusable="focusable || undefined"
    v-bind="$attrs"
  >
    <slot />
  </component>
</template>
