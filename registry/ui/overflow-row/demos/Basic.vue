<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeOverflowRow } from '@/components/vibe/overflow-row'

const topics = [
  'Design',
  'Accessibility',
  'Performance',
  'Testing',
  'Docs',
  'Tooling',
  'Security',
].map((id) => ({ id }))
</script>

<template>
  <VibeOverflowRow :items="topics" class="max-w-xs">
    <template #item="{ item }"><VibeBadge :label="item.id" /></template>
  </VibeOverflowRow>
</template>
