<script setup lang="ts">
import { VibeChart } from '@/components/vibe/chart'

const days = [
  { day: 'Mon', email: 42, chat: 28, phone: 12 },
  { day: 'Tue', email: 51, chat: 35, phone: 16 },
  { day: 'Wed', email: 38, chat: 41, phone: 9 },
  { day: 'Thu', email: 46, chat: 30, phone: 14 },
  { day: 'Fri', email: 29, chat: 22, phone: 8 },
]
</script>

<template>
  <VibeChart
    type="bar"
    stacked
    label="Support requests by channel"
    :data="days"
    category="day"
    :series="[
      { key: 'email', label: 'Email' },
      { key: 'chat', label: 'Chat' },
      { key: 'phone', label: 'Phone' },
    ]"
  />
</template>
