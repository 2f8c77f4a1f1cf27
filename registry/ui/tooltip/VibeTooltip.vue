<script setup lang="ts">
import { TooltipContent, TooltipProvider, TooltipRoot, TooltipTrigger } from 'radix-vue'
import { onBeforeUnmount } from 'vue'
import { AsChild, VibeLayer } from '@/components/vibe/layer'
import { useControllableState } from '@/composables/use-controllable-state'
import { cn } from '@/lib/cn'
import type { VibeTooltipProps } from './types'
import { tooltipVariants } from './variants'
import { coolDown, isWarm, warmUp } from './warmth'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeTooltipProps>(), {
  side: 'top',
  align: 'center',
  delay: 500,
  open: undefined,
})

const emit = defineEmits<{
  /** It showed or hid. */
  'update:open': [open: boolean]
}>()

defineSlots<{
  /** The one focusable element that it describes. Attributes go to this element. */
  default?: () => unknown
  /** What it shows, in place of `text`. Nothing in it can be pressed. */
  content?: () => unknown
}>()

const self = Symbol('tooltip')

const isOpen = useControllableState({
  value: () => props.open,
  defaultValue: () => props.defaultOpen,
  onChange(open) {
    if (open) warmUp(self)
    else coolDown(self)
    emit('update:open', open)
  },
})

onBeforeUnmount(() => coolDown(self))

// The pointer can cross onto the bubble. The primitive's own way of allowing that leaves the
// trigger deaf to hover for good if the tooltip closes during the crossing.
let trigger: Element | undefined
let isCrossing = false

function leaveTrigger(event: PointerEvent): void {
  trigger = event.currentTarget as Element
  isCrossing = !!(event.relatedTarget as Element | null)?.closest('.vibe-tooltip')
}

function leaveBubble(event: PointerEvent): void {
  if (!trigger?.contains(event.relatedTarget as Node | null)) isOpen.value = false
}

function setOpen(open: boolean): void {
  if (!isCrossing) isOpen.value = open && !props.disabled
  isCrossing = false
}
</script>

<template>
  <TooltipProvider
    :delay-duration="isWarm ? 0 : delay"
    ignore-non-keyboard-focus
    disable-hoverable-content
  >
    <TooltipRoot :open="isOpen && !disabled" @update:open="setOpen">
      <TooltipTrigger
        :class="{ 'vibe-tooltip-trigger': !disabled }"
        :as="AsChild"
        v-bind="$attrs"
        @pointerleave.capture.self="leaveTrigger"
        ><slot
      /></TooltipTrigger>
      <VibeLayer
        :content="TooltipContent"
        :class="cn(tooltipVariants(), contentClass)"
        :aria-label="text"
        :side
        :align
        :side-offset="6"
        :collision-padding="8"
        passive
        @pointerleave="leaveBubble"
      >
        <slot name="content">{{ text }}</slot>
      </VibeLayer>
    </TooltipRoot>
  </TooltipProvider>
</template>
