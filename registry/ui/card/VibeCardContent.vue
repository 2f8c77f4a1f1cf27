<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeCardPartProps } from './types'
import { cardContentVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeCardPartProps>()

defineSlots<{
  /** The main content. */
  default?: () => unknown
}>()
</script>

<template>
  <div :class="cn(cardContentVariants(), props.class)" data-slot="card-content" v-bind="$attrs">
    <slot />
  </div>
</template>
