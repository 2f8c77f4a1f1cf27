<script setup lang="ts">
import { VibeStepper } from '@/components/vibe/stepper'

const items = [
  { title: 'Basket', description: 'Three things' },
  { title: 'Delivery', description: 'Where and when' },
  { title: 'Payment', description: 'Card or invoice' },
]
</script>

<template>
  <VibeStepper :items :default-value="2" />
</template>
