<script setup lang="ts">
import { cn } from '@/lib/cn'
import { useProgressState } from './state'
import type { VibeProgressProps } from './types'
import { progressCircleVariants, progressColorVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeProgressProps>(), {
  max: 100,
  variant: 'accent',
  size: 'md',
})

const state = useProgressState(props)
</script>

<template>
  <span
    :class="cn(progressCircleVariants({ size }), props.class)"
    data-slot="progress-circle"
    v-bind="{ ...state.attrs, ...$attrs }"
  >
    <svg
      viewBox="0 0 40 40"
      fill="none"
      stroke="currentColor"
      :stroke-width="size === 'sm' ? 6 : 3.5"
      :class="
        cn(
          'absolute size-full -rotate-90',
          progressColorVariants({ variant }),
          state.percent === undefined && 'motion-safe:animate-spin motion-reduce:animate-pulse',
        )
      "
      :style="color && { color }"
      aria-hidden="true"
    >
      <circle cx="20" cy="20" r="17" opacity="0.2" />
      <circle
        cx="20"
        cy="20"
        r="17"
        pathLength="100"
        stroke-dasharray="100 200"
        :stroke-dashoffset="100 - (state.percent ?? 25)"
        :stroke-linecap="state.percent === 0 ? 'butt' : 'round'"
        class="transition-[stroke-dashoffset] duration-normal ease-standard"
      />
    </svg>
    <template v-if="showValue">{{ state.text }}</template>
  </span>
</template>
