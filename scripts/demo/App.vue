<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
</script>

<template>
  <main class="grid min-h-dvh place-items-center">
    <VibeBadge label="Hello from Vibe" size="lg" />
  </main>
</template>
