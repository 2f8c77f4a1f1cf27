<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeFooter } from '@/components/vibe/footer'
</script>

<template>
  <VibeFooter>
    Version 2.4.1
    <template #actions><VibeBadge variant="success-subtle" label="All systems running" /></template>
  </VibeFooter>
</template>
