<script setup lang="ts">
import { computed } from 'vue'
import { cn } from '@/lib/cn'
import { useIsContained } from './context'
import type { VibeResponsiveGridProps } from './types'
import { responsiveFrameVariants, responsiveGridVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeResponsiveGridProps>(), { as: 'div', cols: 1 })

defineSlots<{
  /** The cells. */
  default?: () => unknown
}>()

const isContained = useIsContained()

// Every step is set, or a nested grid would inherit the ones that it leaves out.
const columns = computed(() => {
  const { cols, colsSm = cols, colsMd = colsSm, colsLg = colsMd, colsXl = colsLg } = props
  return {
    '--cols': cols,
    '--cols-sm': colsSm,
    '--cols-md': colsMd,
    '--cols-lg': colsLg,
    '--cols-xl': colsXl,
  }
})
</script>

<template>
  <div
    :class="responsiveFrameVariants({ isContained: isContained() })"
    data-slot="responsive-frame"
  >
    <component
      :is="as"
      :class="cn(responsiveGridVariants(), props.class)"
      :style="columns"
      data-slot="responsive-grid"
      v-bind="$attrs"
    >
      <slot />
    </component>
  </div>
</template>
