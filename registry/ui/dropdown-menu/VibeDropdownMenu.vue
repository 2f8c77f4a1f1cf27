<script setup lang="ts">
import { DropdownMenuRoot } from 'radix-vue'
import { provide } from 'vue'
import { closeMenuKey, VibeMenuItems } from '@/components/vibe/menu'
import { useControllableState } from '@/composables/use-controllable-state'
import { useDirection } from '@/composables/use-direction'
import type { VibeDropdownMenuProps } from './types'
import VibeDropdownMenuContent from './VibeDropdownMenuContent.vue'
import VibeDropdownMenuTrigger from './VibeDropdownMenuTrigger.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeDropdownMenuProps>(), { open: undefined })

const emit = defineEmits<{
  /** It opened or closed. */
  'update:open': [open: boolean]
}>()

defineSlots<{
  /** The button that opens it. With this slot, attributes go to `VibeDropdownMenuContent`. */
  trigger?: (props: { open: boolean }) => unknown
  /** The rows if there is a `trigger` slot, else the parts. */
  default?: () => unknown
}>()

const dir = useDirection()

const isOpen = useControllableState({
  value: () => props.open,
  defaultValue: () => props.defaultOpen,
  onChange: (open) => emit('update:open', open),
})

provide(closeMenuKey, () => (isOpen.value = false))
</script>

<template>
  <DropdownMenuRoot v-model:open="isOpen" :dir :modal="false">
    <template v-if="$slots.trigger">
      <VibeDropdownMenuTrigger as-child
        ><slot name="trigger" :open="isOpen"
      /></VibeDropdownMenuTrigger>
      <VibeDropdownMenuContent v-bind="$attrs">
        <VibeMenuItems v-if="items" :items />
        <slot />
      </VibeDropdownMenuContent>
    </template>
    <slot v-else />
  </DropdownMenuRoot>
</template>
