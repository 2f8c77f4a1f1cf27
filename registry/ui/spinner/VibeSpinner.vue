<script setup lang="ts">
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import type { VibeSpinnerProps } from './types'
import { spinnerVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeSpinnerProps>(), { size: 'md' })

const word = useLabels('spinner', { loading: 'Loading' })
</script>

<template>
  <span
    role="status"
    :class="cn(spinnerVariants({ size }), props.class)"
    :data-size="size"
    v-bind="$attrs"
  >
    <svg
      viewBox="0 0 24 24"
      fill="none"
      stroke="currentColor"
      stroke-width="3"
      class="size-full motion-safe:animate-spin motion-reduce:animate-pulse"
      aria-hidden="true"
    >
      <circle cx="12" cy="12" r="10" opacity="0.25" />
      <path d="M12 2a10 10 0 0 1 10 10" stroke-linecap="round" />
    </svg>
    <span class="sr-only">{{ label ?? word('loading') }}</span>
  </span>
</template>
