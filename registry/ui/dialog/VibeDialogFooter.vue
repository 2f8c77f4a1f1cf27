<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeDialogPartProps } from './types'

const props = defineProps<VibeDialogPartProps>()

defineSlots<{
  /** The buttons, the main one last. */
  default?: () => unknown
}>()
</script>

<template>
  <div
    :class="
      cn(
        'vibe-dialog-footer mt-auto flex flex-col-reverse gap-2 sm:flex-row sm:justify-end',
        props.class,
      )
    "
    data-slot="dialog-footer"
  >
    <slot />
  </div>
</template>
