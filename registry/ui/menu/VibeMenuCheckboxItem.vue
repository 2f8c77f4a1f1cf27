<script setup lang="ts">
import { CheckIcon } from '@/components/vibe/icon'
import { useControllableState } from '@/composables/use-controllable-state'
import { checkModel } from '@/lib/warn'
import type { VibeMenuCheckboxItemProps } from './types'
import VibeMenuItem from './VibeMenuItem.vue'

const props = withDefaults(defineProps<VibeMenuCheckboxItemProps>(), { modelValue: undefined })

const emit = defineEmits<{
  /** It was ticked or unticked. */
  'update:modelValue': [checked: boolean]
}>()

defineSlots<{
  /** The row's text. */
  default?: () => unknown
}>()

const isChecked = useControllableState({
  value: () => props.modelValue,
  defaultValue: () => props.defaultValue,
  onChange: (checked) => emit('update:modelValue', checked),
})

checkModel()
</script>

<template>
  <VibeMenuItem
    role="menuitemcheckbox"
    :aria-checked="isChecked"
    @select.prevent="isChecked = !isChecked"
  >
    <CheckIcon :class="{ invisible: !isChecked }" class="text-primary-subtle-foreground!" />
    <slot />
  </VibeMenuItem>
</template>
