<script setup lang="ts">
import { MoonIcon, SunIcon } from '@/components/vibe/icon'
import { VibeToggleGroup, VibeToggleGroupItem } from '@/components/vibe/toggle-group'
</script>

<template>
  <VibeToggleGroup default-value="light" orientation="vertical" mandatory aria-label="Appearance">
    <VibeToggleGroupItem value="light"><SunIcon />Light</VibeToggleGroupItem>
    <VibeToggleGroupItem value="dark"><MoonIcon />Dark</VibeToggleGroupItem>
  </VibeToggleGroup>
</template>
