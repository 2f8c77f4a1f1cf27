<script setup lang="ts">
import { controlButtonVariants } from '@/components/vibe/control'
import { cn } from '@/lib/cn'
import type { VibeInputGroupButtonProps } from './types'

const props = defineProps<VibeInputGroupButtonProps>()

defineSlots<{
  /** An icon or a short word. */
  default?: () => unknown
}>()
</script>

<template>
  <button
    type="button"
    :aria-label="label"
    :class="
      cn(
        'vibe-input-group-button',
        controlButtonVariants(),
        'w-auto min-w-6 gap-1 px-1 font-control first:-ms-1.5 last:-me-1.5',
        props.class,
      )
    "
    data-slot="input-group-button"
  >
    <slot />
  </button>
</template>
