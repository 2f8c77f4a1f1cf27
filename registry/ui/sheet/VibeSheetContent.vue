<script setup lang="ts">
import { VibeDialogSurface } from '@/components/vibe/dialog'
import { cn } from '@/lib/cn'
import type { VibeSheetContentProps } from './types'
import { sheetVariants } from './variants'

const props = withDefaults(defineProps<VibeSheetContentProps>(), { side: 'end' })

defineSlots<{
  /** A dialog's header, body and footer. */
  default?: () => unknown
}>()
</script>

<template>
  <VibeDialogSurface :class="cn(sheetVariants({ side }), props.class)" :data-side="side"
    ><slot
  /></VibeDialogSurface>
</template>
