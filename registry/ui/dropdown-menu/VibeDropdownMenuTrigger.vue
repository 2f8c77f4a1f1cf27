<script setup lang="ts">
import { DropdownMenuTrigger } from 'radix-vue'
import { AsChild } from '@/components/vibe/layer'
import type { VibeDropdownMenuTriggerProps } from './types'

defineProps<VibeDropdownMenuTriggerProps>()

defineSlots<{
  /** The button's text, or with `as-child` the button. */
  default?: () => unknown
}>()
</script>

<template>
  <DropdownMenuTrigger class="vibe-dropdown-menu-trigger" :as="asChild ? AsChild : 'button'"
    ><slot
  /></DropdownMenuTrigger>
</template>
