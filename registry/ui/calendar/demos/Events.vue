<script setup lang="ts">
import { VibeCalendar } from '@/components/vibe/calendar'

const busyDays = ['2030-06-04', '2030-06-13', '2030-06-14', '2030-06-25']
</script>

<template>
  <VibeCalendar default-value="2030-06-13" week-starts-on="mon" aria-label="Agenda">
    <template #day="{ date, text }"
      >{{ text
      }}<span
        v-if="busyDays.includes(date)"
        class="absolute end-1 top-1 size-1 rounded-full bg-current"
    /></template>
  </VibeCalendar>
</template>
