<script setup lang="ts">
import { VibeHidden } from '@/components/vibe/hidden'
</script>

<template>
  <p class="flex items-baseline gap-2">
    <span class="text-2xl font-semibold"><VibeHidden>Now </VibeHidden>$24</span>
    <s class="text-muted-foreground"><VibeHidden>Was </VibeHidden>$40</s>
  </p>
</template>
