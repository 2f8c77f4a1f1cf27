<script setup lang="ts">
import { VibeChart } from '@/components/vibe/chart'

const hours = [182, 176, 214, null, 238, null, 205, 191, 168].map((latency, index) => ({
  hour: `${index + 9}:00`,
  latency,
}))
</script>

<template>
  <VibeChart
    label="Response time"
    curve="linear"
    :data="hours"
    category="hour"
    :series="[{ key: 'latency', label: 'Median' }]"
    :format="(value) => `${value} ms`"
    missing-label="Not measured"
    :height="200"
  />
</template>
