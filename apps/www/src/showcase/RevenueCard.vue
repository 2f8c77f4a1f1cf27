<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeChart } from '@/components/vibe/chart'
import ShowcaseCard from './ShowcaseCard.vue'

const months = [
  { month: 'Jan', revenue: 18_200, costs: 11_100 },
  { month: 'Feb', revenue: 23_400, costs: 12_800 },
  { month: 'Mar', revenue: 20_900, costs: 14_200 },
  { month: 'Apr', revenue: 28_300, costs: 13_400 },
  { month: 'May', revenue: 29_800, costs: 16_700 },
  { month: 'Jun', revenue: 35_100, costs: 17_500 },
]
</script>

<template>
  <ShowcaseCard title="$35,100" description="Revenue in June">
    <template #action><VibeBadge label="+17.8%" variant="success-subtle" /></template>
    <VibeChart
      type="area"
      label="Revenue and costs by month"
      :data="months"
      category="month"
      :series="[
        { key: 'revenue', label: 'Revenue' },
        { key: 'costs', label: 'Costs' },
      ]"
      :format="{
        style: 'currency',
        currency: 'USD',
        notation: 'compact',
        minimumFractionDigits: 0,
        maximumFractionDigits: 0,
      }"
      :height="164"
    />
  </ShowcaseCard>
</template>
