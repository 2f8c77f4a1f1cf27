<script setup lang="ts">
import { VibePanel } from '@/components/vibe/panel'
</script>

<template>
  <VibePanel class="max-w-sm text-sm">
    <p class="font-medium">Your trial ends in 5 days</p>
    <p class="mt-1 text-muted-foreground">Choose a plan to keep your projects and history.</p>
  </VibePanel>
</template>
