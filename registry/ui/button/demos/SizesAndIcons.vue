<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
</script>

<template>
  <div class="flex flex-wrap items-center gap-2">
    <VibeButton size="sm" icon="plus">New task</VibeButton>
    <VibeButton variant="outline" icon="download">Download</VibeButton>
    <VibeButton size="icon" variant="outline" icon="settings" aria-label="Settings" />
    <VibeButton size="lg" icon="arrow-up-right" icon-position="right">Open project</VibeButton>
  </div>
</template>
