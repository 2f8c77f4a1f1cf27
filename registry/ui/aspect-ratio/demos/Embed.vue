<script setup lang="ts">
import { VibeAspectRatio } from '@/components/vibe/aspect-ratio'
</script>

<template>
  <VibeAspectRatio
    :ratio="2"
    class="max-w-xs rounded-surface border border-border bg-muted text-muted-foreground"
  >
    <svg
      viewBox="0 0 200 100"
      role="img"
      aria-label="Route from the station to the office"
      fill="none"
      stroke-width="3"
    >
      <path d="M0 30h200M0 70h200M50 0v100M110 0v100M160 0v100" class="stroke-border" />
      <path d="M50 70h60V30h50" class="stroke-primary" stroke-linejoin="round" />
      <circle cx="160" cy="30" r="5" class="fill-primary" />
    </svg>
  </VibeAspectRatio>
</template>
