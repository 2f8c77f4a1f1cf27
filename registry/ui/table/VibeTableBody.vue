<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeTablePartProps } from './types'
import { tableBodyVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeTablePartProps>()

defineSlots<{
  /** Rows of data. */
  default?: () => unknown
}>()
</script>

<template>
  <tbody :class="cn(tableBodyVariants(), props.class)" data-slot="table-body" v-bind="$attrs">
    <slot />
  </tbody>
</template>
