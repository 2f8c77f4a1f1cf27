<script setup lang="ts">
import { DialogClose } from 'radix-vue'
import { AsChild } from '@/components/vibe/layer'
import type { VibeDialogButtonProps } from './types'

defineProps<VibeDialogButtonProps>()

defineSlots<{
  /** The button's text, or with `as-child` the button. */
  default?: () => unknown
}>()
</script>

<template>
  <DialogClose class="vibe-dialog-close" type="button" :as="asChild ? AsChild : 'button'"
    ><slot
  /></DialogClose>
</template>
