<script setup lang="ts">
import { controlVariants } from '@/components/vibe/field'
import { focusFromFrame } from '@/lib/form-control'
import { cn } from '@/lib/cn'
import type { VibeInputGroupProps } from './types'
import { inputGroupVariants } from './variants'

const props = withDefaults(defineProps<VibeInputGroupProps>(), { size: 'md' })

defineSlots<{
  /** One input or textarea, with addons and buttons before or after it. */
  default?: () => unknown
}>()
</script>

<template>
  <div
    :class="
      cn(
        controlVariants({ size, frame: true, height: 'growing' }),
        inputGroupVariants(),
        props.class,
      )
    "
    :data-size="size"
    @mousedown="focusFromFrame"
  >
    <slot />
  </div>
</template>
