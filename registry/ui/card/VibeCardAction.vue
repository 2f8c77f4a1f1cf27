<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeCardPartProps } from './types'
import { cardActionVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeCardPartProps>()

defineSlots<{
  /** A button or a badge, in the header's far corner. */
  default?: () => unknown
}>()
</script>

<template>
  <div :class="cn(cardActionVariants(), props.class)" data-slot="card-action" v-bind="$attrs">
    <slot />
  </div>
</template>
