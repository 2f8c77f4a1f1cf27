<script setup lang="ts">
import { VibeChart } from '@/components/vibe/chart'

const sources = [
  { source: 'Search', visits: 4820 },
  { source: 'Direct', visits: 2710 },
  { source: 'Referral', visits: 1390 },
  { source: 'Email', visits: 860 },
]
</script>

<template>
  <VibeChart
    type="donut"
    label="Visits by source"
    :data="sources"
    category="source"
    :series="[{ key: 'visits', label: 'Visits' }]"
    :height="200"
  >
    <template #center="{ total }">
      <p class="text-2xl font-semibold tracking-tight">{{ total.toLocaleString('en') }}</p>
      <p class="text-xs text-muted-foreground">visits</p>
    </template>
  </VibeChart>
</template>
