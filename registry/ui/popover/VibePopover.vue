<script setup lang="ts">
import { shallowRef, useId } from 'vue'
import { useControllableState } from '@/composables/use-controllable-state'
import { checkModel } from '@/lib/warn'
import { popoverContext } from './context'
import type { VibePopoverProps } from './types'
import VibePopoverContent from './VibePopoverContent.vue'
import VibePopoverTrigger from './VibePopoverTrigger.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibePopoverProps>(), { open: undefined })

const emit = defineEmits<{
  /** It opened or closed. */
  'update:open': [open: boolean]
}>()

defineSlots<{
  /** The button that opens it. With this slot, attributes go to `VibePopoverContent`. */
  trigger?: (props: { open: boolean }) => unknown
  /** The content if there is a `trigger` slot, else the parts. */
  default?: (props: { open: boolean; close: () => void }) => unknown
}>()

const isOpen = useControllableState({
  value: () => props.open,
  defaultValue: () => props.defaultOpen,
  onChange: (open) => emit('update:open', open),
})

popoverContext.provide({ isOpen, id: useId(), trigger: shallowRef(), anchor: shallowRef() })
checkModel('v-model:open')

function close(): void {
  isOpen.value = false
}
</script>

<template>
  <template v-if="$slots.trigger">
    <VibePopoverTrigger as-child><slot name="trigger" :open="isOpen" /></VibePopoverTrigger>
    <VibePopoverContent v-bind="$attrs"><slot :open="isOpen" :close /></VibePopoverContent>
  </template>
  <slot v-else :open="isOpen" :close />
</template>
