<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeNumberField } from '@/components/vibe/number-field'

const seats = ref<number | null>(4)
</script>

<template>
  <VibeField label="Seats" hint="Between 1 and 50." class="max-w-48"
    ><VibeNumberField v-model="seats" :min="1" :max="50"
  /></VibeField>
</template>
