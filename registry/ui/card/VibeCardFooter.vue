<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeCardPartProps } from './types'
import { cardFooterVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeCardPartProps>()

defineSlots<{
  /** Actions or a note, at the foot of the card. */
  default?: () => unknown
}>()
</script>

<template>
  <div :class="cn(cardFooterVariants(), props.class)" data-slot="card-footer" v-bind="$attrs">
    <slot />
  </div>
</template>
