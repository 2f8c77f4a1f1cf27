<script setup lang="ts">
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeTableCellProps } from './types'
import { TableAligns, tableCellVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeTableCellProps>(), { align: 'start' })

defineSlots<{
  /** The cell's content. */
  default?: () => unknown
}>()

checkValues(props, { align: TableAligns })
</script>

<template>
  <td :class="cn(tableCellVariants({ align }), props.class)" data-slot="table-cell" v-bind="$attrs">
    <slot />
  </td>
</template>
