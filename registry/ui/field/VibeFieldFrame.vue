<script setup lang="ts">
import { ControlSizes, controlVariants } from '@/components/vibe/control'
import { cn } from '@/lib/cn'
import { focusFromFrame } from '@/lib/form-control'
import { checkValues } from '@/lib/warn'
import type { VibeFieldFrameProps } from './types'
import { controlChipFrameVariants } from './variants'
import VibeFieldError from './VibeFieldError.vue'

const props = withDefaults(defineProps<VibeFieldFrameProps>(), { size: 'md' })

defineSlots<{
  /** The control, with any chips, icons and buttons around it. */
  default?: () => unknown
}>()

checkValues(props, { size: ControlSizes })
</script>

<template>
  <div
    :class="
      cn(
        'vibe-field-frame',
        controlVariants({ size, frame: true, height: growing ? 'growing' : 'fixed' }),
        growing && controlChipFrameVariants({ size }),
        { 'mb-6.5': error?.message },
        props.class,
      )
    "
    data-slot="field-frame"
    :data-size="size"
    @mousedown="focusFromFrame"
  >
    <slot />
    <!-- Hung under the box, so that the box is the root and takes the user's classes. -->
    <VibeFieldError
      v-if="error"
      v-bind="error"
      :class="{
        'absolute -start-px top-full mt-1.75 w-max max-w-[max(100%,min(28rem,85vw))]':
          error.message,
      }"
    />
  </div>
</template>
