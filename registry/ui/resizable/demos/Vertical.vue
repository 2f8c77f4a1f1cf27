<script setup lang="ts">
import { VibeResizable, VibeResizableHandle, VibeResizablePanel } from '@/components/vibe/resizable'
</script>

<template>
  <VibeResizable
    orientation="vertical"
    class="h-48 max-w-md rounded-surface border border-border text-sm"
  >
    <VibeResizablePanel :default-size="60" :min-size="25" class="grid place-items-center"
      >Query</VibeResizablePanel
    >
    <VibeResizableHandle grip resize-label="Resize the query" />
    <VibeResizablePanel :default-size="40" :min-size="25" class="grid place-items-center bg-muted"
      >Results</VibeResizablePanel
    >
  </VibeResizable>
</template>
