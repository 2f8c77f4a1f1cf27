<script setup lang="ts">
import { VibeDateRangePicker } from '@/components/vibe/date-picker'
import { VibeField } from '@/components/vibe/field'
</script>

<template>
  <VibeField label="Trip" class="max-w-72"
    ><VibeDateRangePicker :default-value="{ start: '2030-06-24', end: '2030-07-05' }" :months="2"
  /></VibeField>
</template>
