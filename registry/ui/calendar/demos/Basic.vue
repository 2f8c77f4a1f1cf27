<script setup lang="ts">
import { ref } from 'vue'
import { VibeCalendar } from '@/components/vibe/calendar'

const date = ref('2030-06-12')
</script>

<template>
  <VibeCalendar
    v-model="date"
    aria-label="Start date"
    class="rounded-surface border border-border p-3"
  />
</template>
