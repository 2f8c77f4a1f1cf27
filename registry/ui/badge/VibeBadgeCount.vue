<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeBadgeCountProps } from './types'
import { badgeCountVariants, badgeVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeBadgeCountProps>(), {
  max: 99,
  variant: 'accent',
  size: 'sm',
  pill: true,
})
</script>

<template>
  <span
    :class="cn(badgeVariants({ variant, size, pill }), badgeCountVariants({ size }), props.class)"
    :data-variant="variant"
    :data-size="size"
    :data-pill="pill || undefined"
    v-bind="$attrs"
  >
    {{ count > max ? `${max}+` : count }}
  </span>
</template>
