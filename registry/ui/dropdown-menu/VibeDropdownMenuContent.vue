<script setup lang="ts">
import { LayerAligns, LayerSides } from '@/components/vibe/floating-layer'
import { elementOf } from '@/components/vibe/layer'
import { VibeMenuSurface } from '@/components/vibe/menu'
import { checkValues } from '@/lib/warn'
import { useDropdownMenuContext } from './context'
import type { VibeDropdownMenuContentProps } from './types'

const props = withDefaults(defineProps<VibeDropdownMenuContentProps>(), {
  side: 'bottom',
  align: 'start',
  sideOffset: 6,
})

defineSlots<{
  /** The rows. */
  default?: () => unknown
}>()

const { isOpen, start, id, trigger } = useDropdownMenuContext('VibeDropdownMenuContent')

checkValues(props, { side: LayerSides, align: LayerAligns })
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
