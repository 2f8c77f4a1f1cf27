<script setup lang="ts">
import { VibeChart } from '@/components/vibe/chart'

const weeks = [12, 15, 14, 19, 17, 24, 23, 31].map((teams, index) => ({
  week: `Week ${index + 1}`,
  teams,
}))
</script>

<template>
  <div class="max-w-64 rounded-surface border border-border p-4">
    <p class="text-sm text-muted-foreground">New teams</p>
    <p class="text-2xl font-semibold tracking-tight">155</p>
    <VibeChart
      type="area"
      label="New teams by week"
      :data="weeks"
      category="week"
      :series="[{ key: 'teams', label: 'Teams', color: 'var(--success)' }]"
      :axes="false"
      :height="64"
    />
  </div>
</template>
