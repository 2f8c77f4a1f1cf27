<script setup lang="ts">
import { ref } from 'vue'
import { VibeTabs } from '@/components/vibe/tabs'

const period = ref('week')
const items = [
  { value: 'day', label: 'Day' },
  { value: 'week', label: 'Week' },
  { value: 'month', label: 'Month' },
]
</script>

<template>
  <VibeTabs v-model="period" :items label="Period" variant="segmented" class="text-sm">
    <template #day>214 visits today.</template>
    <template #week>1,630 visits this week.</template>
    <template #month>7,042 visits this month.</template>
  </VibeTabs>
</template>
