<script setup lang="ts">
import { useWrittenTitle, VibeDialog } from '@/components/vibe/dialog'
import { checkValues } from '@/lib/warn'
import type { VibeSheetProps } from './types'
import { SheetSides } from './variants'
import VibeSheetContent from './VibeSheetContent.vue'

const props = withDefaults(defineProps<VibeSheetProps>(), { open: undefined, side: 'end' })

const emit = defineEmits<{
  /** It opened or closed. */
  'update:open': [open: boolean]
}>()

defineSlots<{
  /** The button that opens it. */
  trigger?: () => unknown
  /** The body if there is a `title`, else the parts. */
  default?: (props: { close: () => void }) => unknown
  /** The buttons at the bottom. */
  footer?: (props: { close: () => void }) => unknown
}>()

const written = useWrittenTitle(props)

checkValues(props, { side: SheetSides })
</script>

<template>
  <VibeDialog
    v-bind="written()"
    :surface="VibeSheetContent"
    @update:open="emit('update:open', $event)"
  >
    <template v-if="$slots.trigger" #trigger><slot name="trigger" /></template>
    <template v-if="$slots.default" #default="{ close }"><slot :close /></template>
    <template v-if="$slots.footer" #footer="{ close }"><slot name="footer" :close /></template>
  </VibeDialog>
</template>
