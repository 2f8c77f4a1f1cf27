<script setup lang="ts">
import { Rocket } from '@lucide/vue'
import { VibeIcon } from '@/components/vibe/icon'
</script>

<template>
  <p class="flex items-center gap-2 text-sm">
    <VibeIcon :icon="Rocket" class="text-primary" /> Ready to launch
  </p>
</template>
