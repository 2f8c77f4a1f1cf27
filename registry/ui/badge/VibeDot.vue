<script setup lang="ts">
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeDotProps } from './types'
import { BadgeSizes, DotVariants, dotVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeDotProps>(), { variant: 'accent', size: 'md' })

checkValues(props, { variant: DotVariants, size: BadgeSizes })
</script>

<template>
  <span
    :class="cn(dotVariants({ variant, size, pulse }), props.class)"
    :style="color && { backgroundColor: color }"
    :role="label ? 'img' : undefined"
    :aria-label="label"
    data-slot="dot"
    :data-variant="variant"
    :data-size="size"
    :data-pulse="pulse || undefined"
    v-bind="$attrs"
  />
</template>
