<script setup lang="ts">
import { DialogTitle } from 'radix-vue'
import { cn } from '@/lib/cn'
import type { VibeDialogPartProps } from './types'

const props = defineProps<VibeDialogPartProps>()

defineSlots<{
  /** The heading, which names the dialog. */
  default?: () => unknown
}>()
</script>

<template>
  <DialogTitle :class="cn('vibe-dialog-title text-base font-semibold', props.class)"
    ><slot
  /></DialogTitle>
</template>
