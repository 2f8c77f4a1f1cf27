<script setup lang="ts">
import { ContextMenuContent, ContextMenuRoot, ContextMenuTrigger } from 'radix-vue'
import { provide } from 'vue'
import { AsChild } from '@/components/vibe/layer'
import { closeMenuKey, VibeMenuItems, VibeMenuSurface } from '@/components/vibe/menu'
import { useDirection } from '@/composables/use-direction'
import type { VibeContextMenuProps } from './types'

defineOptions({ inheritAttrs: false })

defineProps<VibeContextMenuProps>()

const emit = defineEmits<{
  /** It opened or closed. */
  'update:open': [open: boolean]
}>()

defineSlots<{
  /** The one element that the menu belongs to. */
  trigger?: () => unknown
  /** The rows. */
  default?: () => unknown
}>()

const dir = useDirection()
let area: HTMLElement | undefined

function noteArea(event: Event): void {
  area = event.currentTarget as HTMLElement
}

// The primitive cannot be closed from outside, but it does close when focus leaves it.
provide(closeMenuKey, () => area?.focus())
</script>

<template>
  <ContextMenuRoot :dir :modal="false" @update:open="emit('update:open', $event)">
    <ContextMenuTrigger
      class="vibe-context-menu-trigger focus-visible:focus-ring"
      :tabindex="disabled ? undefined : 0"
      :disabled
      :as="AsChild"
      @contextmenu="noteArea"
      @pointerdown="noteArea"
    >
      <slot name="trigger" />
    </ContextMenuTrigger>
    <VibeMenuSurface
      :content="ContextMenuContent"
      class="vibe-context-menu"
      prioritize-position
      v-bind="$attrs"
    >
      <VibeMenuItems v-if="items" :items />
      <slot />
    </VibeMenuSurface>
  </ContextMenuRoot>
</template>
