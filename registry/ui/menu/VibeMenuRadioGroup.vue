<script setup lang="ts">
import { useControllableState } from '@/composables/use-controllable-state'
import { menuRadioContext } from './context'
import type { VibeMenuRadioGroupProps } from './types'
import VibeMenuGroup from './VibeMenuGroup.vue'

const props = defineProps<VibeMenuRadioGroupProps>()

const emit = defineEmits<{
  /** Another row was chosen. */
  'update:modelValue': [value: string]
}>()

defineSlots<{
  /** The radio items. */
  default?: () => unknown
}>()

const chosen = useControllableState({
  value: () => props.modelValue,
  defaultValue: () => props.defaultValue ?? '',
  onChange: (value) => emit('update:modelValue', value),
})

menuRadioContext.provide(chosen)
</script>

<template>
  <VibeMenuGroup><slot /></VibeMenuGroup>
</template>
