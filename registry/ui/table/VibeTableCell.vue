<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeTableCellProps } from './types'
import { tableCellVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeTableCellProps>(), { align: 'start' })

defineSlots<{
  /** The cell's content. */
  default?: () => unknown
}>()
</script>

<template>
  <td :class="cn(tableCellVariants({ align }), props.class)" v-bind="$attrs">
    <slot />
  </td>
</template>
