<script setup lang="ts">
import { VibeScrollArea } from '@/components/vibe/scroll-area'

const releases = Array.from({ length: 24 }, (_, index) => `2.${24 - index}.0`)
</script>

<template>
  <VibeScrollArea label="Releases" class="h-48 w-56 rounded-surface border border-border">
    <ul class="divide-y divide-border px-4 text-sm tabular-nums">
      <li v-for="release in releases" :key="release" class="py-2.5">Version {{ release }}</li>
    </ul>
  </VibeScrollArea>
</template>
