<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeTableRowProps } from './types'
import { tableRowVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeTableRowProps>()

defineSlots<{
  /** The cells. */
  default?: () => unknown
}>()
</script>

<template>
  <tr
    data-slot="table-row"
    :data-selected="selected || undefined"
    :class="cn(tableRowVariants(), props.class)"
    v-bind="$attrs"
  >
    <slot />
  </tr>
</template>
