<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeTablePartProps } from './types'
import { tableFooterVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeTablePartProps>()

defineSlots<{
  /** Rows of totals. */
  default?: () => unknown
}>()
</script>

<template>
  <tfoot :class="cn(tableFooterVariants(), props.class)" data-slot="table-footer" v-bind="$attrs">
    <slot />
  </tfoot>
</template>
