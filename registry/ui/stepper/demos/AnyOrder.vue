<script setup lang="ts">
import { ref } from 'vue'
import { VibeStepper } from '@/components/vibe/stepper'

const step = ref(3)
const items = [
  { title: 'Details' },
  { title: 'Photos', error: true },
  { title: 'Price' },
  { title: 'Publish', disabled: true },
]
</script>

<template>
  <VibeStepper v-model="step" :items navigation="any" list-label="Listing" />
</template>
