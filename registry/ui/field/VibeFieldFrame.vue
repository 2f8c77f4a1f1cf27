<script setup lang="ts">
import { cn } from '@/lib/cn'
import { focusFromFrame } from '@/lib/form-control'
import type { VibeFieldFrameProps } from './types'
import { controlChipFrameVariants, controlVariants } from './variants'
import VibeFieldError from './VibeFieldError.vue'

const props = withDefaults(defineProps<VibeFieldFrameProps>(), { size: 'md' })

defineSlots<{
  /** The control, with any chips, icons and buttons around it. */
  default?: () => unknown
}>()
</script>

<template>
  <div
    :class="cn('relative grid w-full grid-cols-1 content-start gap-1.5', props.class)"
    :data-size="size"
  >
    <div
      :class="
        cn(
          controlVariants({ size, frame: true, height: growing ? 'growing' : 'fixed' }),
          growing && controlChipFrameVariants({ size }),
        )
      "
      @mousedown="focusFromFrame"
    >
      <slot />
    </div>
    <VibeFieldError v-if="error" v-bind="error" />
  </div>
</template>
