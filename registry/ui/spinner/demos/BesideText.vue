<script setup lang="ts">
import { VibeSpinner } from '@/components/vibe/spinner'
</script>

<template>
  <p class="flex items-center gap-2 text-sm text-muted-foreground">
    <VibeSpinner label="In progress" /> Syncing 3 files
  </p>
</template>
