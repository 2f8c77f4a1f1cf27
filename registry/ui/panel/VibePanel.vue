<script setup lang="ts">
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import type { VibePanelProps } from './types'
import { PanelSizes, panelVariants, PanelVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibePanelProps>(), {
  as: 'div',
  variant: 'default',
  size: 'md',
})

defineSlots<{
  /** The panel's content. */
  default?: () => unknown
}>()

checkValues(props, { variant: PanelVariants, size: PanelSizes })
</script>

<template>
  <component
    :is="section ? 'section' : as"
    :class="cn(panelVariants({ variant, size, flush }), props.class)"
    data-slot="panel"
    :data-variant="variant"
    :data-size="size"
    :data-flush="flush || undefined"
    v-bind="$attrs"
  >
    <slot />
  </component>
</template>
