<script setup lang="ts">
import { ControlSizes, controlVariants } from '@/components/vibe/control'
import { focusFromFrame } from '@/lib/form-control'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeInputGroupProps } from './types'
import { inputGroupVariants } from './variants'

const props = withDefaults(defineProps<VibeInputGroupProps>(), { size: 'md' })

defineSlots<{
  /** One input or textarea, with addons and buttons before or after it. */
  default?: () => unknown
}>()

checkValues(props, { size: ControlSizes })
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
    data-slot="input-group"
    :data-size="size"
    @mousedown="focusFromFrame"
  >
    <slot />
  </div>
</template>
