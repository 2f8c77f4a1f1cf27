<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeRangeCalendar } from '@/components/vibe/range-calendar'

const presets = {
  'First week': { start: '2030-06-01', end: '2030-06-07' },
  'June': { start: '2030-06-01', end: '2030-06-30' },
  'Second quarter': { start: '2030-04-01', end: '2030-06-30' },
}
const period = ref(presets['First week'])
</script>

<template>
  <div class="flex flex-wrap gap-4">
    <VibeRangeCalendar v-model="period" aria-label="Report period" />
    <div class="grid content-start gap-1">
      <VibeButton
        v-for="(range, name) in presets"
        :key="name"
        variant="ghost"
        size="sm"
        class="justify-start"
        @click="period = range"
        >{{ name }}</VibeButton
      >
    </div>
  </div>
</template>
