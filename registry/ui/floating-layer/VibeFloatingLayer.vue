<script setup lang="ts">
import { shallowRef, triggerRef } from 'vue'
import { VibeLayer } from '@/components/vibe/layer'
import { usePlacement, type PlacementAnchor } from '@/composables/use-placement'
import { checkValues } from '@/lib/warn'
import { LayerAligns, LayerSides } from './places'
import type { VibeFloatingLayerProps } from './types'

const props = withDefaults(defineProps<VibeFloatingLayerProps>(), {
  side: 'bottom',
  align: 'center',
  avoidCollisions: true,
})

const emit = defineEmits<{
  /** It asks to be closed. */
  dismiss: []
}>()

defineSlots<{
  /** What the panel holds. */
  default?: () => unknown
}>()

const panel = shallowRef<HTMLElement>()

let placedAt: PlacementAnchor | undefined

function findAnchor(): PlacementAnchor | undefined {
  placedAt = props.anchor?.() ?? props.trigger?.()
  return placedAt
}

/** An anchor may be hidden for a while, as a row's button is. One that has gone may have an heir. */
function onLost(): void {
  const lost = placedAt as Element | undefined
  if (lost?.isConnected) return
  const heir = findAnchor()
  if (heir && heir !== lost) triggerRef(panel)
  else emit('dismiss')
}

usePlacement(panel, findAnchor, () => ({ ...props, onLost }))
checkValues(props, { side: LayerSides, align: LayerAligns })
</script>

<template>
  <VibeLayer
    :trigger
    @dismiss="emit('dismiss')"
    @opened="panel = $event"
    @closed="panel = undefined"
    ><slot
  /></VibeLayer>
</template>
