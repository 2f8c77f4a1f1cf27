<script setup lang="ts">
import { ref } from 'vue'
import { VibeScrollArea } from '@/components/vibe/scroll-area'

const count = ref(10)
</script>

<template>
  <VibeScrollArea
    label="Orders"
    scrollbar="hover"
    fade
    class="h-44 max-w-xs"
    @reach-end="count += 10"
  >
    <p v-for="order in count" :key="order" class="py-1.5 text-sm">
      Order {{ 4200 - order }} was shipped
    </p>
  </VibeScrollArea>
</template>
