<script setup lang="ts">
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeLabelProps } from './types'
import { labelRequiredVariants, LabelSizes, labelVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeLabelProps>(), { size: 'md' })

defineSlots<{
  /** The text, and the control if the label wraps it. */
  default?: () => unknown
}>()

checkValues(props, { size: LabelSizes })
</script>

<template>
  <label
    :for="props.for"
    :class="cn(labelVariants({ size, disabled }), props.class)"
    data-slot="label"
    :data-size="size"
    :data-required="required || undefined"
    :data-disabled="disabled || undefined"
    v-bind="$attrs"
  >
    <slot />
    <span
      v-if="required"
      :class="labelRequiredVariants()"
      data-slot="label-required"
      aria-hidden="true"
      >*</span
    >
  </label>
</template>
