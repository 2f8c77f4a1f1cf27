<script setup lang="ts">
import { VibeAspectRatio } from '@/components/vibe/aspect-ratio'
import { VibeButton } from '@/components/vibe/button'
</script>

<template>
  <VibeAspectRatio ratio="21 / 9" class="max-w-sm rounded-surface">
    <div class="bg-linear-to-tr from-chart-4 to-chart-3" />
    <div class="grid place-items-center">
      <VibeButton variant="secondary" icon="play">Watch the tour</VibeButton>
    </div>
  </VibeAspectRatio>
</template>
