<script setup lang="ts">
import { DialogTrigger } from 'radix-vue'
import { AsChild } from '@/components/vibe/layer'
import type { VibeDialogButtonProps } from './types'

defineProps<VibeDialogButtonProps>()

defineSlots<{
  /** The button's text, or with `as-child` the button. */
  default?: () => unknown
}>()
</script>

<template>
  <DialogTrigger class="vibe-dialog-trigger" :as="asChild ? AsChild : 'button'"
    ><slot
  /></DialogTrigger>
</template>
