<script setup lang="ts">
import { provide } from 'vue'
import { cn } from '@/lib/cn'
import { containerKey, useIsContained } from './context'
import type { VibeResponsiveContainerProps } from './types'
import { responsiveContainerVariants } from './variants'

const props = withDefaults(defineProps<VibeResponsiveContainerProps>(), {
  as: 'div',
  type: 'inline-size',
})

defineSlots<{
  /** Content that responds to this element's size. */
  default?: () => unknown
}>()

const isContained = useIsContained()
provide(containerKey, () => props.type !== 'normal' || isContained())
</script>

<template>
  <component
    :is="as"
    :class="cn(responsiveContainerVariants(), props.class)"
    :style="{ containerType: type, containerName: name }"
    :data-type="type"
  >
    <slot />
  </component>
</template>
