<script setup lang="ts">
import { VibeChart } from '@/components/vibe/chart'

const months = [
  { month: 'Jan', thisYear: 18_200, lastYear: 14_100 },
  { month: 'Feb', thisYear: 21_400, lastYear: 15_800 },
  { month: 'Mar', thisYear: 19_900, lastYear: 17_200 },
  { month: 'Apr', thisYear: 26_300, lastYear: 16_400 },
  { month: 'May', thisYear: 29_800, lastYear: 19_700 },
  { month: 'Jun', thisYear: 34_100, lastYear: 22_500 },
]
</script>

<template>
  <VibeChart
    type="area"
    label="Revenue by month"
    description="Revenue nearly doubled from January to June, and beat last year in every month."
    :data="months"
    category="month"
    :series="[
      { key: 'thisYear', label: 'This year' },
      { key: 'lastYear', label: 'Last year' },
    ]"
    :format="{ style: 'currency', currency: 'USD', maximumFractionDigits: 0 }"
  />
</template>
