<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeDialogContentProps } from './types'
import { dialogVariants } from './variants'
import VibeDialogSurface from './VibeDialogSurface.vue'

const props = withDefaults(defineProps<VibeDialogContentProps>(), { size: 'md' })

defineSlots<{
  /** The header, body and footer. */
  default?: () => unknown
}>()
</script>

<template>
  <VibeDialogSurface :class="cn(dialogVariants({ size }), props.class)" :data-size="size">
    <slot />
  </VibeDialogSurface>
</template>
