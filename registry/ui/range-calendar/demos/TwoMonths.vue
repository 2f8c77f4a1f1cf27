<script setup lang="ts">
import { VibeRangeCalendar } from '@/components/vibe/range-calendar'
</script>

<template>
  <VibeRangeCalendar
    :default-value="{ start: '2030-06-24', end: '2030-07-05' }"
    :months="2"
    aria-label="Leave"
  />
</template>
