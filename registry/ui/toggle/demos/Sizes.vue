<script setup lang="ts">
import { ToggleSizes, VibeToggle } from '@/components/vibe/toggle'
</script>

<template>
  <div class="flex items-center gap-2">
    <VibeToggle
      v-for="size in ToggleSizes"
      :key="size"
      :size
      variant="outline"
      :default-value="size === 'md'"
      >Unread</VibeToggle
    >
  </div>
</template>
