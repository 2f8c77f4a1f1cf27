<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeLabelProps } from './types'
import { labelRequiredVariants, labelVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeLabelProps>(), { size: 'md' })

defineSlots<{
  /** The text, and the control if the label wraps it. */
  default?: () => unknown
}>()
</script>

<template>
  <label
    :for="props.for"
    :class="cn(labelVariants({ size, disabled }), props.class)"
    :data-size="size"
    :data-required="required || undefined"
    :data-disabled="disabled || undefined"
    v-bind="$attrs"
  >
    <slot />
    <span v-if="required" :class="labelRequiredVariants()" aria-hidden="true">*</span>
  </label>
</template>
