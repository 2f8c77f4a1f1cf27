<script setup lang="ts">
import { PopoverAnchor } from 'radix-vue'
import type { VibePopoverPartProps } from './types'

defineProps<VibePopoverPartProps>()

defineSlots<{
  /** What the popover is placed against, instead of its trigger. */
  default?: () => unknown
}>()
</script>

<template>
  <PopoverAnchor class="vibe-popover-anchor" :as-child><slot /></PopoverAnchor>
</template>
