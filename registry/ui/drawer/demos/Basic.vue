<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeDrawer } from '@/components/vibe/drawer'
</script>

<template>
  <VibeDrawer
    title="Your order is on its way"
    description="It should arrive between 14:00 and 16:00."
  >
    <template #trigger><VibeButton variant="outline">Track order</VibeButton></template>
    <template #footer="{ close }"><VibeButton @click="close">Got it</VibeButton></template>
  </VibeDrawer>
</template>
