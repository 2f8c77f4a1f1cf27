<script setup lang="ts">
import { HoverCardContent, HoverCardRoot, HoverCardTrigger } from 'radix-vue'
import { shallowRef } from 'vue'
import {
  AsChild,
  floatingSurfaceVariants,
  hasLayerOpenedFrom,
  VibeLayer,
} from '@/components/vibe/layer'
import { useControllableState } from '@/composables/use-controllable-state'
import { cn } from '@/lib/cn'
import type { VibeHoverCardProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeHoverCardProps>(), {
  open: undefined,
  openDelay: 500,
  closeDelay: 200,
  side: 'bottom',
  align: 'center',
})

const emit = defineEmits<{
  /** It showed or hid. */
  'update:open': [open: boolean]
}>()

defineSlots<{
  /** The link that it previews. */
  trigger?: () => unknown
  /** What the card shows. */
  default?: () => unknown
}>()

const card = shallowRef<HTMLElement>()

const isOpen = useControllableState({
  value: () => props.open,
  defaultValue: () => props.defaultOpen,
  onChange: (open) => emit('update:open', open),
})

/** The pointer leaves the card to reach a menu or dialog that the card opened, and owns. */
function setOpen(open: boolean): void {
  if (open || !card.value || !hasLayerOpenedFrom(card.value)) isOpen.value = open
}
</script>

<template>
  <HoverCardRoot :open="isOpen" :open-delay :close-delay @update:open="setOpen">
    <HoverCardTrigger class="vibe-hover-card-trigger" :as="AsChild"
      ><slot name="trigger"
    /></HoverCardTrigger>
    <VibeLayer
      :content="HoverCardContent"
      :class="cn('vibe-hover-card w-72 p-4', floatingSurfaceVariants(), props.class)"
      :side
      :align
      :side-offset="6"
      :collision-padding="8"
      passive
      v-bind="$attrs"
      @opened="card = $event"
      @closed="card = undefined"
    >
      <slot />
    </VibeLayer>
  </HoverCardRoot>
</template>
