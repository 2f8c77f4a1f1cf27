<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeButtonGroup } from '@/components/vibe/button-group'
</script>

<template>
  <VibeButtonGroup orientation="vertical" label="Zoom">
    <VibeButton variant="outline" size="icon" icon="plus" aria-label="Zoom in" />
    <VibeButton variant="outline" size="icon" icon="minus" aria-label="Zoom out" />
  </VibeButtonGroup>
</template>
