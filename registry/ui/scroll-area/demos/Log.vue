<script setup lang="ts">
import { VibeScrollArea } from '@/components/vibe/scroll-area'

const log = Array.from(
  { length: 20 },
  (_, index) =>
    `09:14:${10 + index} GET https://api.example.com/v2/projects/${310 + index}/deployments 200`,
).join('\n')
</script>

<template>
  <VibeScrollArea
    label="Request log"
    orientation="both"
    class="h-40 max-w-sm rounded-surface bg-muted"
  >
    <pre class="w-max p-4 text-xs/5">{{ log }}</pre>
  </VibeScrollArea>
</template>
