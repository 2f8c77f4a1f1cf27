<script setup lang="ts">
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeBadgeCountProps } from './types'
import { badgeCountVariants, BadgeSizes, badgeVariants, BadgeVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeBadgeCountProps>(), {
  max: 99,
  variant: 'accent',
  size: 'sm',
  pill: true,
})

checkValues(props, { variant: BadgeVariants, size: BadgeSizes })
</script>

<template>
  <span
    :class="cn(badgeVariants({ variant, size, pill }), badgeCountVariants({ size }), props.class)"
    data-slot="badge-count"
    :data-variant="variant"
    :data-size="size"
    :data-pill="pill || undefined"
    v-bind="$attrs"
  >
    {{ count > max ? `${max}+` : count }}
  </span>
</template>
