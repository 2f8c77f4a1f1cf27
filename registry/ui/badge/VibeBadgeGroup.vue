<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeBadgeGroupProps } from './types'
import { badgeGroupVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = defineProps<VibeBadgeGroupProps>()

defineSlots<{
  /** The badges. */
  default?: () => unknown
}>()
</script>

<template>
  <div
    role="group"
    :class="cn(badgeGroupVariants(), props.class)"
    :aria-label="label"
    data-slot="badge-group"
    v-bind="$attrs"
  >
    <slot />
  </div>
</template>
