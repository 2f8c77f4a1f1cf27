<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeSheet } from '@/components/vibe/sheet'
</script>

<template>
  <VibeSheet title="Activity" class="w-lg">
    <template #trigger><VibeButton variant="outline" icon="clock">Activity</VibeButton></template>
    <ol class="divide-y divide-border">
      <li v-for="number in 30" :key="number" class="py-3">Build {{ 431 - number }} was deployed</li>
    </ol>
    <template #footer><VibeButton variant="outline" icon="download">Export</VibeButton></template>
  </VibeSheet>
</template>
