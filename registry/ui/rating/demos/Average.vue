<script setup lang="ts">
import { VibeRating } from '@/components/vibe/rating'
</script>

<template>
  <div class="flex items-center gap-2 text-sm">
    <VibeRating :model-value="4.4" readonly size="sm" class="[--primary:var(--warning)]" /><span
      class="text-muted-foreground"
      >4.4 from 212 sample reviews</span
    >
  </div>
</template>
