<script setup lang="ts">
import { useWrittenTitle } from '@/components/vibe/dialog'
import { VibeSheet } from '@/components/vibe/sheet'
import type { VibeDrawerProps } from './types'
import VibeDrawerContent from './VibeDrawerContent.vue'

const props = withDefaults(defineProps<VibeDrawerProps>(), { open: undefined })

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
</script>

<template>
  <VibeSheet
    v-bind="written()"
    side="bottom"
    :surface="VibeDrawerContent"
    @update:open="emit('update:open', $event)"
  >
    <template v-if="$slots.trigger" #trigger><slot name="trigger" /></template>
    <template v-if="$slots.default" #default="{ close }"><slot :close /></template>
    <template v-if="$slots.footer" #footer="{ close }"><slot name="footer" :close /></template>
  </VibeSheet>
</template>
