<script setup lang="ts">
import { DropdownMenuSub, DropdownMenuSubContent, DropdownMenuSubTrigger } from 'radix-vue'
import { ref, useTemplateRef } from 'vue'
import { ChevronRightIcon } from '@/components/vibe/icon'
import { optionVariants } from '@/components/vibe/layer'
import { cn } from '@/lib/cn'
import type { VibeMenuSubProps } from './types'
import { menuItemVariants } from './variants'
import VibeMenuSurface from './VibeMenuSurface.vue'

defineOptions({ inheritAttrs: false })

defineProps<VibeMenuSubProps>()

defineSlots<{
  /** The submenu's rows. */
  default?: () => unknown
}>()

const isOpen = ref(false)
const trigger = useTemplateRef('trigger')

/** Left to the primitive, Escape closes the parent menus too. */
function closeAlone(event: KeyboardEvent): void {
  if (!isOpen.value) return
  event.stopPropagation()
  isOpen.value = false
  trigger.value?.$el.focus()
}
</script>

<template>
  <DropdownMenuSub v-model:open="isOpen">
    <!-- The data attribute keeps a menubar from taking the arrow key that opens the submenu. -->
    <DropdownMenuSubTrigger
      ref="trigger"
      :class="cn(optionVariants(), menuItemVariants())"
      :disabled
      data-radix-menubar-subtrigger
      @keydown.escape="closeAlone"
    >
      <component :is="icon" v-if="icon" aria-hidden="true" />
      {{ label }}
      <ChevronRightIcon class="ms-auto -me-1 rtl:-scale-x-100" />
    </DropdownMenuSubTrigger>
    <!-- On a phone there is no room beside the menu, so the submenu may lie over it. -->
    <VibeMenuSurface
      :content="DropdownMenuSubContent"
      :side-offset="2"
      :align-offset="-5"
      prioritize-position
      passive
      v-bind="$attrs"
      @keydown.escape="closeAlone"
    >
      <slot />
    </VibeMenuSurface>
  </DropdownMenuSub>
</template>
