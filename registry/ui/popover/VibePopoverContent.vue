<script setup lang="ts">
import { useAttrs } from 'vue'
import { VibeFloatingLayer } from '@/components/vibe/floating-layer'
import { elementOf } from '@/components/vibe/layer'
import { floatingSurfaceVariants } from '@/components/vibe/floating-surface'
import { cn } from '@/lib/cn'
import { usePopoverContext } from './context'
import type { VibePopoverContentProps } from './types'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibePopoverContentProps>(), {
  side: 'bottom',
  align: 'center',
  sideOffset: 6,
})

defineSlots<{
  /** What the popover shows. */
  default?: () => unknown
}>()

const attrs = useAttrs()
const { isOpen, id, trigger, anchor } = usePopoverContext('VibePopoverContent')

function labelledBy(): string | undefined {
  if (attrs['aria-label'] || attrs.role === 'presentation') return undefined
  // From the element, where an id of the user's may have replaced the trigger's own.
  return props.title ? `${id}-title` : elementOf(trigger.value)?.id
}
</script>

<template>
  <VibeFloatingLayer
    :id
    :open="isOpen"
    :trigger="() => elementOf(trigger)"
    :anchor="() => elementOf(anchor)"
    loop
    role="dialog"
    :aria-labelledby="labelledBy()"
    :class="cn('vibe-popover w-72 p-4', floatingSurfaceVariants(), props.class)"
    :side
    :align
    :side-offset
    data-slot="popover"
    v-bind="$attrs"
    @dismiss="isOpen = false"
  >
    <h2
      v-if="title"
      :id="`${id}-title`"
      data-slot="popover-title"
      class="vibe-popover-title mb-2 font-semibold"
    >
      {{ title }}
    </h2>
    <slot />
  </VibeFloatingLayer>
</template>
