<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeButtonGroup } from '@/components/vibe/button-group'
</script>

<template>
  <VibeButtonGroup label="Message actions">
    <VibeButton variant="outline">Archive</VibeButton>
    <VibeButton variant="outline">Snooze</VibeButton>
    <VibeButton variant="outline">Report</VibeButton>
  </VibeButtonGroup>
</template>
