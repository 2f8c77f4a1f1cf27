<script setup lang="ts">
import { ref } from 'vue'
import { VibeRangeCalendar } from '@/components/vibe/range-calendar'

const stay = ref({ start: '2030-06-10', end: '2030-06-19' })
</script>

<template>
  <VibeRangeCalendar
    v-model="stay"
    aria-label="Stay"
    class="rounded-surface border border-border p-3"
  />
</template>
