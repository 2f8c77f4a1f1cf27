<script setup lang="ts">
import { VibeDatePicker } from '@/components/vibe/date-picker'
import { VibeField } from '@/components/vibe/field'
</script>

<template>
  <VibeField label="Date of birth" hint="For example, 27/03/1990." class="max-w-56"
    ><VibeDatePicker locale="en-GB" min="1900-01-01" max="2012-12-31" default-month="1990-01"
  /></VibeField>
</template>
