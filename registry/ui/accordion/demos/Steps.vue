<script setup lang="ts">
import { ref } from 'vue'
import { VibeAccordion } from '@/components/vibe/accordion'
import { VibeButton } from '@/components/vibe/button'

const step = ref<string | null>('address')
const items = [
  { value: 'address', title: 'Address' },
  { value: 'payment', title: 'Payment' },
]
</script>

<template>
  <VibeAccordion v-model="step" :items variant="outlined" class="max-w-md">
    <template #address>
      <p>1 Sample Street, Exampleton</p>
      <VibeButton size="sm" class="mt-3" @click="step = 'payment'">Deliver here</VibeButton>
    </template>
    <template #payment>The card ending in 0000.</template>
  </VibeAccordion>
</template>
