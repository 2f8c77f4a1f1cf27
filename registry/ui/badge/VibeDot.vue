<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeDotProps } from './types'
import { dotVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeDotProps>(), { variant: 'accent', size: 'md' })
</script>

<template>
  <span
    :class="cn(dotVariants({ variant, size, pulse }), props.class)"
    :style="color && { backgroundColor: color }"
    :role="label ? 'img' : undefined"
    :aria-label="label"
    :data-variant="variant"
    :data-size="size"
    :data-pulse="pulse || undefined"
    v-bind="$attrs"
  />
</template>
