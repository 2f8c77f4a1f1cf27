<script setup lang="ts">
import { PopoverClose } from 'radix-vue'
import { AsChild } from '@/components/vibe/layer'
import type { VibePopoverPartProps } from './types'

defineProps<VibePopoverPartProps>()

defineSlots<{
  /** The button's text, or with `as-child` the button. */
  default?: () => unknown
}>()
</script>

<template>
  <PopoverClose class="vibe-popover-close" type="button" :as="asChild ? AsChild : 'button'"
    ><slot
  /></PopoverClose>
</template>
