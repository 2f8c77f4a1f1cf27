<script setup lang="ts">
import { ref } from 'vue'
import { VibeDatePicker } from '@/components/vibe/date-picker'
import { VibeField } from '@/components/vibe/field'

const due = ref<string | null>('2030-06-12')
</script>

<template>
  <VibeField label="Due date" class="max-w-56"><VibeDatePicker v-model="due" /></VibeField>
</template>
