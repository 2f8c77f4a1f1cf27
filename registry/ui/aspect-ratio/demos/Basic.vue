<script setup lang="ts">
import { VibeAspectRatio } from '@/components/vibe/aspect-ratio'
</script>

<template>
  <VibeAspectRatio :ratio="16 / 9" class="max-w-xs rounded-surface">
    <div class="bg-linear-to-br from-chart-1 to-chart-2" />
  </VibeAspectRatio>
</template>
