<script setup lang="ts">
import { isWeekend, parseDate } from '@internationalized/date'
import { VibeCalendar } from '@/components/vibe/calendar'
import { VibeField } from '@/components/vibe/field'

const isClosed = (date: string): boolean => isWeekend(parseDate(date), 'en-US')
</script>

<template>
  <VibeField label="Appointment" hint="Weekdays, from 10 June to 19 July."
    ><VibeCalendar
      min="2030-06-10"
      max="2030-07-19"
      default-month="2030-06"
      :is-date-disabled="isClosed"
  /></VibeField>
</template>
