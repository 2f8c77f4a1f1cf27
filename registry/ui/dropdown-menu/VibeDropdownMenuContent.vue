<script setup lang="ts">
import { elementOf } from '@/components/vibe/layer'
import { VibeMenuSurface } from '@/components/vibe/menu'
import { useDropdownMenuContext } from './context'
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

const { isOpen, start, id, trigger } = useDropdownMenuContext('VibeDropdownMenuContent')
</script>

<template>
  <VibeMenuSurface
    :id
    :open="isOpen"
    :trigger="() => elementOf(trigger)"
    :start
    class="vibe-dropdown-menu"
    data-slot="dropdown-menu"
    :aria-labelledby="$attrs['aria-label'] ? undefined : elementOf(trigger)?.id"
    :side
    :align
    :side-offset
    @dismiss="isOpen = false"
  >
    <slot />
  </VibeMenuSurface>
</template>
