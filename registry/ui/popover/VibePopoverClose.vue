<script setup lang="ts">
import { AsChild } from '@/components/vibe/layer'
import { usePopoverContext } from './context'
import type { VibePopoverPartProps } from './types'

defineProps<VibePopoverPartProps>()

defineSlots<{
  /** The button's text, or with `as-child` the button. */
  default?: () => unknown
}>()

const { isOpen } = usePopoverContext('VibePopoverClose')
</script>

<template>
  <component
    :is="asChild ? AsChild : 'button'"
    class="vibe-popover-close"
    data-slot="popover-close"
    type="button"
    @click="isOpen = false"
    ><slot
  /></component>
</template>
