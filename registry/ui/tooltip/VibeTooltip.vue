<script setup lang="ts">
import { TooltipContent, TooltipProvider, TooltipRoot, TooltipTrigger } from 'radix-vue'
import { onBeforeUnmount } from 'vue'
import { VibeLayer } from '@/components/vibe/layer'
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
</script>

<template>
  <TooltipProvider :delay-duration="isWarm ? 0 : delay" ignore-non-keyboard-focus>
    <TooltipRoot :open="isOpen && !disabled" @update:open="isOpen = $event && !disabled">
      <TooltipTrigger :class="{ 'vibe-tooltip-trigger': !disabled }" as-child v-bind="$attrs"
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
      >
        <slot name="content">{{ text }}</slot>
      </VibeLayer>
    </TooltipRoot>
  </TooltipProvider>
</template>
