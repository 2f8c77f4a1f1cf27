<script setup lang="ts">
import { shallowRef } from 'vue'
import { VibeLayer } from '@/components/vibe/layer'
import { usePlacement } from '@/composables/use-placement'
import { checkValues } from '@/lib/warn'
import { LayerAligns, LayerSides } from './places'
import type { VibeFloatingLayerProps } from './types'

const props = withDefaults(defineProps<VibeFloatingLayerProps>(), {
  side: 'bottom',
  align: 'center',
  avoidCollisions: true,
})

defineSlots<{
  /** What the panel holds. */
  default?: () => unknown
}>()

const panel = shallowRef<HTMLElement>()

usePlacement(panel, () => props.anchor?.() ?? props.trigger?.(), props)
checkValues(props, { side: LayerSides, align: LayerAligns })
</script>

<template>
  <VibeLayer :trigger @opened="panel = $event" @closed="panel = undefined"><slot /></VibeLayer>
</template>
