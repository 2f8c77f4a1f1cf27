<script setup lang="ts">
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeSkeletonProps } from './types'
import { skeletonLineVariants, skeletonVariants, SkeletonVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeSkeletonProps>(), {
  variant: 'block',
  animated: true,
  lines: 1,
  loading: true,
})

defineSlots<{
  /** The real content. While loading it is hidden, and gives a block or circle its size. */
  default?: () => unknown
}>()

checkValues(props, { variant: SkeletonVariants })
</script>

<template>
  <span
    v-if="loading"
    :class="
      cn(
        skeletonVariants({ variant, animated, fitted: !!$slots.default && variant !== 'text' }),
        props.class,
      )
    "
    data-slot="skeleton"
    :data-variant="variant"
    aria-hidden="true"
    v-bind="$attrs"
  >
    <template v-if="variant === 'text'">
      <span
        v-for="line in lines"
        :key="line"
        :class="skeletonLineVariants()"
        data-slot="skeleton-line"
      />
    </template>
    <!-- The margin makes up for the border, so that the two are the same size. -->
    <span v-else-if="$slots.default" class="-m-px flex" inert><slot /></span>
  </span>
  <slot v-else />
</template>
