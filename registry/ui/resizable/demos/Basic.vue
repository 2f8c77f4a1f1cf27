<script setup lang="ts">
import { VibeResizable, VibeResizableHandle, VibeResizablePanel } from '@/components/vibe/resizable'
</script>

<template>
  <VibeResizable class="h-40 max-w-md rounded-surface border border-border text-sm">
    <VibeResizablePanel :default-size="35" :min-size="20" class="grid place-items-center bg-muted"
      >Files</VibeResizablePanel
    >
    <VibeResizableHandle grip />
    <VibeResizablePanel :default-size="65" class="grid place-items-center"
      >Editor</VibeResizablePanel
    >
  </VibeResizable>
</template>
