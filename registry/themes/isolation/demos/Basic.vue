<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
</script>

<template>
  <div class="flex flex-wrap items-center gap-3">
    <button type="button" style="all: revert">The app's own button</button>
    <VibeButton>A Vibe button</VibeButton>
  </div>
</template>
