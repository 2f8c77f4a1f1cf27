<script setup lang="ts">
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeDialogContentProps } from './types'
import { DialogSizes, dialogVariants } from './variants'
import VibeDialogSurface from './VibeDialogSurface.vue'

const props = withDefaults(defineProps<VibeDialogContentProps>(), { size: 'md' })

defineSlots<{
  /** The header, body and footer. */
  default?: () => unknown
}>()

checkValues(props, { size: DialogSizes })
</script>

<template>
  <VibeDialogSurface
    :class="cn(dialogVariants({ size }), props.class)"
    data-slot="dialog"
    :data-size="size"
  >
    <slot />
  </VibeDialogSurface>
</template>
