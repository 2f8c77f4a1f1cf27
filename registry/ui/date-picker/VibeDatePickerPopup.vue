<script setup lang="ts">
import { controlButtonVariants } from '@/components/vibe/control'
import { CalendarIcon } from '@/components/vibe/icon'
import {
  VibePopover,
  VibePopoverAnchor,
  VibePopoverContent,
  VibePopoverTrigger,
} from '@/components/vibe/popover'
import { cn } from '@/lib/cn'
import type { VibeDatePickerPopupProps } from './types'

defineProps<VibeDatePickerPopupProps>()

const emit = defineEmits<{
  /** It opened or closed. */
  'update:open': [open: boolean]
}>()

defineSlots<{
  /** The calendar. */
  default?: () => unknown
}>()

/** Focus starts on the chosen day, not on the first button. */
function focusDay(event: Event): void {
  event.preventDefault()
  const panel = event.target as HTMLElement
  panel.querySelector<HTMLElement>('[data-date][tabindex="0"]')?.focus({ preventScroll: true })
}
</script>

<template>
  <VibePopover :open @update:open="emit('update:open', $event)">
    <VibePopoverAnchor class="pointer-events-none absolute -inset-px" />
    <VibePopoverTrigger :disabled :aria-label="label" :class="cn(controlButtonVariants(), '-me-1')">
      <CalendarIcon aria-hidden="true" />
    </VibePopoverTrigger>
    <VibePopoverContent
      align="start"
      :aria-label="label"
      class="vibe-date-picker-popup grid w-auto gap-3 p-3"
      data-slot="date-picker-popup"
      @open-auto-focus="focusDay"
      ><slot
    /></VibePopoverContent>
  </VibePopover>
</template>
