<script setup lang="ts">
import { PopoverClose } from 'radix-vue'
import type { VibePopoverPartProps } from './types'

defineProps<VibePopoverPartProps>()

defineSlots<{
  /** The button's text, or with `as-child` the button. */
  default?: () => unknown
}>()
</script>

<template>
  <PopoverClose class="vibe-popover-close" :as-child><slot /></PopoverClose>
</template>
