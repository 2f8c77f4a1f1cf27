<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeCardPartProps } from './types'
import { cardDescriptionVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeCardPartProps>()

defineSlots<{
  /** A quieter line beside the title. */
  default?: () => unknown
}>()
</script>

<template>
  <p
    :class="cn(cardDescriptionVariants(), props.class)"
    data-slot="card-description"
    v-bind="$attrs"
  >
    <slot />
  </p>
</template>
