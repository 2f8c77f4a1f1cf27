<script setup lang="ts">
import { computed } from 'vue'
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import { containerContext, useIsContained } from './context'
import type { VibeResponsiveContainerProps } from './types'
import { ResponsiveContainerTypes, responsiveContainerVariants } from './variants'

const props = withDefaults(defineProps<VibeResponsiveContainerProps>(), {
  as: 'div',
  type: 'inline-size',
})

defineSlots<{
  /** Content that responds to this element's size. */
  default?: () => unknown
}>()

const containerType = computed(() => (props.type === 'inline' ? 'inline-size' : props.type))

checkValues(() => ({ type: containerType.value }), { type: ResponsiveContainerTypes })

const isContained = useIsContained()
containerContext.provide(() => props.type !== 'normal' || isContained())
</script>

<template>
  <component
    :is="as"
    :class="cn(responsiveContainerVariants(), props.class)"
    :style="{ containerType, containerName: name }"
    data-slot="responsive-container"
    :data-type="containerType"
  >
    <slot />
  </component>
</template>
