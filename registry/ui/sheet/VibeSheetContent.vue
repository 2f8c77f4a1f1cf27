<script setup lang="ts">
import { VibeDialogSurface } from '@/components/vibe/dialog'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeSheetContentProps } from './types'
import { SheetSides, sheetVariants } from './variants'

const props = withDefaults(defineProps<VibeSheetContentProps>(), { side: 'end' })

defineSlots<{
  /** A dialog's header, body and footer. */
  default?: () => unknown
}>()

checkValues(props, { side: SheetSides })
</script>

<template>
  <VibeDialogSurface
    :class="cn(sheetVariants({ side }), props.class)"
    data-slot="sheet"
    :data-side="side"
    ><slot
  /></VibeDialogSurface>
</template>
