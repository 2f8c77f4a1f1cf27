<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeButtonGroup } from '@/components/vibe/button-group'
</script>

<template>
  <VibeButtonGroup label="Publishing">
    <VibeButton>Publish</VibeButton>
    <VibeButton size="icon" icon="clock" aria-label="Schedule" />
  </VibeButtonGroup>
</template>
