<script setup lang="ts">
import { optionHeadingVariants } from '@/components/vibe/floating-surface'
import { cn } from '@/lib/cn'
import type { VibeMenuPartProps } from './types'

const props = defineProps<VibeMenuPartProps>()

defineSlots<{
  /** The heading's text. */
  default?: () => unknown
}>()
</script>

<template>
  <div :class="cn('vibe-menu-label', optionHeadingVariants(), props.class)" data-slot="menu-label">
    <slot />
  </div>
</template>
