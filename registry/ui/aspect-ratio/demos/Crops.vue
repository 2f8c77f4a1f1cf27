<script setup lang="ts">
import { VibeAspectRatio } from '@/components/vibe/aspect-ratio'
</script>

<template>
  <div class="grid max-w-sm grid-cols-3 items-end gap-3 text-sm text-muted-foreground">
    <VibeAspectRatio
      v-for="ratio in ['3 / 4', '1 / 1', '3 / 2']"
      :key="ratio"
      :ratio
      class="rounded-surface bg-muted"
    >
      <span class="grid place-items-center">{{ ratio }}</span>
    </VibeAspectRatio>
  </div>
</template>
