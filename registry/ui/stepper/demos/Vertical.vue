<script setup lang="ts">
import { ClockIcon, HouseIcon } from '@/components/vibe/icon'
import { VibeStepper } from '@/components/vibe/stepper'

const items = [
  { title: 'Ordered', description: 'Monday, 09:12' },
  { title: 'Packed', description: 'Tuesday, 15:40' },
  { title: 'On its way', description: 'Due on Thursday', icon: ClockIcon },
  { title: 'Delivered', icon: HouseIcon },
]
</script>

<template>
  <VibeStepper
    :items
    :model-value="3"
    orientation="vertical"
    navigation="none"
    list-label="Delivery"
  />
</template>
