<script setup lang="ts">
import { VibePanel } from '@/components/vibe/panel'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibeCardProps } from './types'
import { CardSizes, cardVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeCardProps>(), {
  as: 'div',
  variant: 'outlined',
  size: 'md',
})

defineSlots<{
  /** The card's parts. */
  default?: () => unknown
}>()

checkValues(props, { size: CardSizes })
</script>

<template>
  <VibePanel
    :as
    :variant
    :size
    flush
    :class="cn(cardVariants({ size }), props.class)"
    data-slot="card"
    v-bind="$attrs"
  >
    <slot />
  </VibePanel>
</template>
