<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeDialogPartProps } from './types'

const props = defineProps<VibeDialogPartProps>()

defineSlots<{
  /** The title and description. */
  default?: () => unknown
}>()
</script>

<template>
  <div :class="cn('vibe-dialog-header grid gap-1 pe-6', props.class)" data-slot="dialog-header">
    <slot />
  </div>
</template>
