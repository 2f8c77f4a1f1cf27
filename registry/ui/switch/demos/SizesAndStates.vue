<script setup lang="ts">
import { VibeSwitch } from '@/components/vibe/switch'
</script>

<template>
  <div class="grid gap-3">
    <VibeSwitch size="sm" label="Show grid" default-value />
    <VibeSwitch size="sm" label="Snap to grid" />
    <VibeSwitch
      label="Single sign-on"
      description="Set by your administrator."
      default-value
      disabled
    />
  </div>
</template>
