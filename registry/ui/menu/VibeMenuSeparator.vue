<script setup lang="ts">
import { cn } from '@/lib/cn'
import type { VibeMenuPartProps } from './types'

const props = defineProps<VibeMenuPartProps>()
</script>

<template>
  <hr
    :class="cn('vibe-menu-separator -mx-1 my-1 border-border', props.class)"
    data-slot="menu-separator"
  />
</template>
