<script setup lang="ts">
import { DropdownMenuContent } from 'radix-vue'
import { VibeMenuSurface } from '@/components/vibe/menu'
import type { VibeDropdownMenuContentProps } from './types'

withDefaults(defineProps<VibeDropdownMenuContentProps>(), {
  side: 'bottom',
  align: 'start',
  sideOffset: 6,
})

defineSlots<{
  /** The rows. */
  default?: () => unknown
}>()
</script>

<template>
  <VibeMenuSurface
    :content="DropdownMenuContent"
    class="vibe-dropdown-menu"
    :side
    :align
    :side-offset
  >
    <slot />
  </VibeMenuSurface>
</template>
