<script setup lang="ts">
import { cn } from '@/lib/cn'
import { checkValues } from '@/lib/warn'
import { useIsContained } from './context'
import type { VibeResponsiveStackProps } from './types'
import { ResponsiveBreakpoints, responsiveFrameVariants, responsiveStackVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeResponsiveStackProps>(), {
  as: 'div',
  breakpoint: 'md',
})

defineSlots<{
  /** The things to stack. */
  default?: () => unknown
}>()

checkValues(props, { breakpoint: ResponsiveBreakpoints })

const isContained = useIsContained()
</script>

<template>
  <div
    :class="responsiveFrameVariants({ isContained: isContained() })"
    data-slot="responsive-frame"
  >
    <component
      :is="as"
      :class="cn(responsiveStackVariants({ breakpoint }), props.class)"
      data-slot="responsive-stack"
      :data-breakpoint="breakpoint"
      v-bind="$attrs"
    >
      <slot />
    </component>
  </div>
</template>
