<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeTablePartProps } from './types'
import { tableHeaderVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeTablePartProps>()

defineSlots<{
  /** Rows of headings. */
  default?: () => unknown
}>()
</script>

<template>
  <thead :class="cn(tableHeaderVariants(), props.class)" data-slot="table-header" v-bind="$attrs">
    <slot />
  </thead>
</template>
