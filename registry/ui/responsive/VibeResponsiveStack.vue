<script setup lang="ts">
import { cn } from '@/lib/cn'
import { useIsContained } from './context'
import type { VibeResponsiveStackProps } from './types'
import { responsiveFrameVariants, responsiveStackVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeResponsiveStackProps>(), {
  as: 'div',
  breakpoint: 'md',
})

defineSlots<{
  /** The things to stack. */
  default?: () => unknown
}>()

const isContained = useIsContained()
</script>

<template>
  <div :class="responsiveFrameVariants({ isContained: isContained() })">
    <component
      :is="as"
      :class="cn(responsiveStackVariants({ breakpoint }), props.class)"
      :data-breakpoint="breakpoint"
      v-bind="$attrs"
    >
      <slot />
    </component>
  </div>
</template>
