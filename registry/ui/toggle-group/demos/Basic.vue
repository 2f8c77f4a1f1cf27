<script setup lang="ts">
import { ref } from 'vue'
import { VibeToggleGroup } from '@/components/vibe/toggle-group'

const range = ref('Week')
</script>

<template>
  <VibeToggleGroup
    v-model="range"
    :options="['Day', 'Week', 'Month']"
    mandatory
    aria-label="Range"
  />
</template>
