<script setup lang="ts">
import { computed } from 'vue'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { checkValues } from '@/lib/warn'
import type { VibeSpinnerProps } from './types'
import { sizeAliases, SpinnerSizes, spinnerVariants, type SpinnerSize } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeSpinnerProps>(), { size: 'md' })

const word = useLabels('spinner', { loading: 'Loading' })
const look = computed(() => ({ size: sizeAliases[props.size] ?? (props.size as SpinnerSize) }))

checkValues(look, { size: SpinnerSizes })
</script>

<template>
  <span
    role="status"
    :class="cn(spinnerVariants(look), props.class)"
    data-slot="spinner"
    :data-size="look.size"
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
