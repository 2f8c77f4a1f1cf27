<script setup lang="ts">
import { VibeShortcut } from '@/components/vibe/shortcut'
</script>

<template>
  <p class="text-sm text-muted-foreground">
    Press <VibeShortcut keys="K" ctrl /> to search, or <VibeShortcut keys="?" /> for help.
  </p>
</template>
