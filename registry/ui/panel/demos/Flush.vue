<script setup lang="ts">
import { VibePanel } from '@/components/vibe/panel'

const regions = { Frankfurt: '18 ms', Virginia: '92 ms', Singapore: '164 ms' }
</script>

<template>
  <VibePanel as="ul" variant="outlined" flush class="max-w-sm divide-y divide-border text-sm">
    <li v-for="(latency, region) in regions" :key="region" class="flex justify-between px-4 py-3">
      {{ region }}
      <span class="text-muted-foreground tabular-nums">{{ latency }}</span>
    </li>
  </VibePanel>
</template>
