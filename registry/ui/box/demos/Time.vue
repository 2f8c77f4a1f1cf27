<script setup lang="ts">
import { VibeBox } from '@/components/vibe/box'
</script>

<template>
  <VibeBox as="p" class="text-sm text-muted-foreground">
    Published <VibeBox as="time" datetime="2025-03-14" class="text-foreground">14 March</VibeBox>
  </VibeBox>
</template>
