<script setup lang="ts">
import { ref, shallowRef, useId } from 'vue'
import { provideMenu, VibeMenuItems } from '@/components/vibe/menu'
import { useControllableState } from '@/composables/use-controllable-state'
import { checkModel } from '@/lib/warn'
import { dropdownMenuContext } from './context'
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

const isOpen = useControllableState({
  value: () => props.open,
  defaultValue: () => props.defaultOpen,
  onChange: (open) => emit('update:open', open),
})

dropdownMenuContext.provide({ isOpen, start: ref('menu'), id: useId(), trigger: shallowRef() })
provideMenu(() => (isOpen.value = false))
checkModel('v-model:open')
</script>

<template>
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
</template>
