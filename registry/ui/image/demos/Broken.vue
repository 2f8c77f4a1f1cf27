<script setup lang="ts">
import { VibeImage } from '@/components/vibe/image'
</script>

<template>
  <div class="grid max-w-sm grid-cols-2 gap-3">
    <VibeImage src="data:image/png,broken" alt="Floor plan" ratio="4 / 3" class="rounded-surface" />
    <VibeImage alt="Kitchen" ratio="4 / 3" class="rounded-surface">
      <template #fallback>No photo yet</template>
    </VibeImage>
  </div>
</template>
