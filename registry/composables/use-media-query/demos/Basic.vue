<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { useMediaQuery } from '@/composables/use-media-query'

const isWide = useMediaQuery('(width >= 48rem)')
const isTouch = useMediaQuery('(pointer: coarse)')
</script>

<template>
  <div class="flex flex-wrap gap-2">
    <VibeBadge :label="isWide ? 'Wide window' : 'Narrow window'" />
    <VibeBadge variant="neutral-subtle" :label="isTouch ? 'Touch screen' : 'Mouse or trackpad'" />
  </div>
</template>
