<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeCardPartProps } from './types'
import { cardHeaderVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeCardPartProps>()

defineSlots<{
  /** A title, a description and an action. */
  default?: () => unknown
}>()
</script>

<template>
  <div :class="cn(cardHeaderVariants(), props.class)" data-slot="card-header" v-bind="$attrs">
    <slot />
  </div>
</template>
