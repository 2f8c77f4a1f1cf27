<script setup lang="ts">
import { cn } from '@/lib/cn'
import { useProgressState } from './state'
import type { VibeProgressProps } from './types'
import {
  progressColorVariants,
  progressFillVariants,
  progressTrackVariants,
  progressVariants,
} from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeProgressProps>(), {
  max: 100,
  variant: 'accent',
  size: 'md',
})

const state = useProgressState(props)
</script>

<template>
  <div
    :class="cn(progressVariants(), props.class)"
    data-slot="progress"
    v-bind="{ ...state.attrs, ...$attrs }"
  >
    <div v-if="label || showValue" class="flex justify-between gap-4">
      <span class="truncate font-medium">{{ label }}</span>
      <bdi v-if="showValue" class="shrink-0 text-muted-foreground tabular-nums">{{
        state.text
      }}</bdi>
    </div>
    <div
      :class="cn(progressTrackVariants({ size }), progressColorVariants({ variant }))"
      :style="color && { color }"
      data-slot="progress-track"
    >
      <div
        :class="progressFillVariants({ indeterminate: state.percent === undefined })"
        :style="state.percent === undefined ? undefined : { width: `${state.percent}%` }"
        data-slot="progress-fill"
      />
    </div>
  </div>
</template>
