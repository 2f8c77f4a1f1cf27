<script setup lang="ts">
import { PopoverContent } from 'radix-vue'
import { defineComponent, h, inject, markRaw, useAttrs, useId } from 'vue'
import { floatingSurfaceVariants, VibeLayer } from '@/components/vibe/layer'
import { cn } from '@/lib/cn'
import { triggerIdKey } from './context'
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
const titleId = useId()
const triggerId = inject(triggerIdKey, undefined)

function labelledBy(): unknown {
  if (attrs['aria-label'] || attrs.role === 'presentation') return undefined
  return attrs['aria-labelledby'] ?? (props.title ? titleId : triggerId?.value)
}

/** The primitive's own role and name win over attributes, so they are replaced on the element. */
const Panel = markRaw(
  defineComponent({
    inheritAttrs: false,
    setup:
      (_, { attrs: given, slots }) =>
      () =>
        h(
          'div',
          { ...given, 'role': attrs.role ?? 'dialog', 'aria-labelledby': labelledBy() },
          slots,
        ),
  }),
)
</script>

<template>
  <VibeLayer
    :content="PopoverContent"
    :as="Panel"
    :class="cn('vibe-popover w-72 p-4', floatingSurfaceVariants(), props.class)"
    :side
    :align
    :side-offset
    :collision-padding="8"
    v-bind="$attrs"
  >
    <h2 v-if="title" :id="titleId" class="vibe-popover-title mb-2 font-semibold">{{ title }}</h2>
    <slot />
  </VibeLayer>
</template>
