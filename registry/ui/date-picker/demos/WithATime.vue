<script setup lang="ts">
import { ref } from 'vue'
import { VibeDatePicker } from '@/components/vibe/date-picker'
import { VibeField } from '@/components/vibe/field'

const start = ref<string | null>('2030-03-11T13:30:00Z')
</script>

<template>
  <VibeField label="Starts, New York time" :hint="start ?? 'Not set'" class="max-w-64"
    ><VibeDatePicker v-model="start" with-time time-zone="America/New_York"
  /></VibeField>
</template>
