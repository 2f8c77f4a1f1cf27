<script setup lang="ts">
import { VibeCalendar } from '@/components/vibe/calendar'
</script>

<template>
  <div class="flex flex-wrap gap-6">
    <VibeCalendar default-value="2030-03-21" locale="de-DE" lang="de" aria-label="Datum" />
    <VibeCalendar
      default-value="2030-03-21"
      locale="ar-EG"
      lang="ar"
      dir="rtl"
      aria-label="التاريخ"
    />
  </div>
</template>
