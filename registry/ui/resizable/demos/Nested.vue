<script setup lang="ts">
import { VibeResizable, VibeResizableHandle, VibeResizablePanel } from '@/components/vibe/resizable'
</script>

<template>
  <VibeResizable
    storage-key="workspace"
    class="h-48 max-w-md rounded-surface border border-border text-sm"
  >
    <VibeResizablePanel :default-size="30" class="grid place-items-center"
      >Outline</VibeResizablePanel
    >
    <VibeResizableHandle resize-label="Resize the outline" />
    <VibeResizablePanel :default-size="70">
      <VibeResizable orientation="vertical">
        <VibeResizablePanel :default-size="65" class="grid place-items-center"
          >Preview</VibeResizablePanel
        >
        <VibeResizableHandle resize-label="Resize the preview" />
        <VibeResizablePanel :default-size="35" class="grid place-items-center"
          >Console</VibeResizablePanel
        >
      </VibeResizable>
    </VibeResizablePanel>
  </VibeResizable>
</template>
