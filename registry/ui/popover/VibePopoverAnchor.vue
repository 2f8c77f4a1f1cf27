<script setup lang="ts">
import { PopoverAnchor } from 'radix-vue'
import { AsChild } from '@/components/vibe/layer'
import type { VibePopoverPartProps } from './types'

defineProps<VibePopoverPartProps>()

defineSlots<{
  /** What the popover is placed against, instead of its trigger. */
  default?: () => unknown
}>()
</script>

<template>
  <PopoverAnchor class="vibe-popover-anchor" :as="asChild ? AsChild : 'div'"
    ><slot
  /></PopoverAnchor>
</template>
