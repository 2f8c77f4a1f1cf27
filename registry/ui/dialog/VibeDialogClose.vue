<script setup lang="ts">
import { AsChild } from '@/components/vibe/layer'
import { useDialogContext } from './context'
import type { VibeDialogButtonProps } from './types'

defineProps<VibeDialogButtonProps>()

defineSlots<{
  /** The button's text, or with `as-child` the button. */
  default?: () => unknown
}>()

const { isOpen } = useDialogContext('VibeDialogClose')
</script>

<template>
  <component
    :is="asChild ? AsChild : 'button'"
    class="vibe-dialog-close"
    data-slot="dialog-close"
    type="button"
    @click="isOpen = false"
    ><slot
  /></component>
</template>
