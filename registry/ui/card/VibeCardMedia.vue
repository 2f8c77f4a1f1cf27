<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeCardPartProps } from './types'
import { cardMediaVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeCardPartProps>()

defineSlots<{
  /** A picture or a table that reaches the card's edges. */
  default?: () => unknown
}>()
</script>

<template>
  <div :class="cn(cardMediaVariants(), props.class)" data-slot="card-media" v-bind="$attrs">
    <slot />
  </div>
</template>
