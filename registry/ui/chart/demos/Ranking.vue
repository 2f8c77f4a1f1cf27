<script setup lang="ts">
import { VibeChart } from '@/components/vibe/chart'

const steps = [
  { step: 'Visited', share: 1 },
  { step: 'Signed up', share: 0.46 },
  { step: 'Invited', share: 0.27 },
  { step: 'Paid', share: 0.12 },
]
</script>

<template>
  <VibeChart
    type="bar"
    horizontal
    label="Sign-up funnel"
    :data="steps"
    category="step"
    :series="[{ key: 'share', label: 'Share' }]"
    :format="{ style: 'percent' }"
    :height="180"
  />
</template>
