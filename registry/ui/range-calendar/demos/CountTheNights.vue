<script setup lang="ts">
import { parseDate } from '@internationalized/date'
import { computed, ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeRangeCalendar } from '@/components/vibe/range-calendar'
import type { DateRange } from '@/components/vibe/range-calendar'

const stay = ref<DateRange | null>(null)
const nights = computed(
  () => stay.value && parseDate(stay.value.end).compare(parseDate(stay.value.start)),
)
</script>

<template>
  <VibeField label="Check-in and check-out" :hint="stay ? `Nights: ${nights}` : 'Open from 8 June.'"
    ><VibeRangeCalendar v-model="stay" min="2030-06-08" default-month="2030-06"
  /></VibeField>
</template>
