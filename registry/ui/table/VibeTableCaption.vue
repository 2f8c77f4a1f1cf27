<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeTablePartProps } from './types'
import { tableCaptionVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeTablePartProps>()

defineSlots<{
  /** The table's name, shown below it. */
  default?: () => unknown
}>()
</script>

<template>
  <caption
    :class="cn(tableCaptionVariants(), props.class)"
    data-slot="table-caption"
    v-bind="$attrs"
  >
    <slot />
  </caption>
</template>
