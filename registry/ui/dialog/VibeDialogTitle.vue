<script setup lang="ts">
import { cn } from '@/lib/cn'
import { useDialogContext } from './context'
import type { VibeDialogPartProps } from './types'

const props = defineProps<VibeDialogPartProps>()

defineSlots<{
  /** The heading, which names the dialog. */
  default?: () => unknown
}>()

const { id } = useDialogContext('VibeDialogTitle')
</script>

<template>
  <h2
    :id="`${id}-title`"
    :class="cn('vibe-dialog-title text-base font-semibold', props.class)"
    data-slot="dialog-title"
  >
    <slot />
  </h2>
</template>
