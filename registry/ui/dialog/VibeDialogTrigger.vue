<script setup lang="ts">
import { AsChild } from '@/components/vibe/layer'
import { useDialogContext } from './context'
import type { VibeDialogButtonProps } from './types'

defineProps<VibeDialogButtonProps>()

defineSlots<{
  /** The button's text, or with `as-child` the button. */
  default?: () => unknown
}>()

const { isOpen, id } = useDialogContext('VibeDialogTrigger')
</script>

<template>
  <component
    :is="asChild ? AsChild : 'button'"
    class="vibe-dialog-trigger"
    data-slot="dialog-trigger"
    :type="asChild ? undefined : 'button'"
    aria-haspopup="dialog"
    :aria-expanded="isOpen"
    :aria-controls="isOpen ? id : undefined"
    :data-state="isOpen ? 'open' : 'closed'"
    @click="isOpen = !isOpen"
  >
    <slot />
  </component>
</template>
