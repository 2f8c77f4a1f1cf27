<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { VibeScrollArea } from '@/components/vibe/scroll-area'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeTableProps } from './types'
import { tableContainerVariants, TableSizes, TableVariants, tableVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeTableProps>(), { variant: 'plain', size: 'md' })

defineSlots<{
  /** A caption, a header, bodies and a footer. */
  default?: () => unknown
}>()

checkValues(props, { variant: TableVariants, size: TableSizes })

const area = useTemplateRef('area')

defineExpose({ scrollElement: computed(() => area.value?.element ?? null) })
</script>

<template>
  <VibeScrollArea
    ref="area"
    orientation="both"
    :label
    :class="cn(tableContainerVariants({ variant, stickyHeader }), props.class)"
    data-slot="table-container"
  >
    <table
      :class="cn(tableVariants({ variant, size, striped, stickyHeader }), tableClass)"
      :aria-label="label"
      data-slot="table"
      :data-variant="variant"
      :data-size="size"
      v-bind="$attrs"
    >
      <slot />
    </table>
  </VibeScrollArea>
</template>
