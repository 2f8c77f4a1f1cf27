<script setup lang="ts">
import { isolateFromField } from '@/lib/form-control'
import { cn } from '@/lib/cn'
import type { VibeInputGroupAddonProps } from './types'
import { inputGroupAddonVariants } from './variants'

const props = defineProps<VibeInputGroupAddonProps>()

defineSlots<{
  /** An icon, a unit or other short text. */
  default?: () => unknown
}>()

// The field's label and value belong to the input, even if a control in here comes first.
isolateFromField()
</script>

<template>
  <div :class="cn(inputGroupAddonVariants(), props.class)" data-slot="input-group-addon">
    <slot />
  </div>
</template>
