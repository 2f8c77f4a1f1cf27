<script setup lang="ts">
import { SpinnerSizes, VibeSpinner } from '@/components/vibe/spinner'
</script>

<template>
  <div class="flex items-center gap-4">
    <VibeSpinner v-for="size in SpinnerSizes" :key="size" :size />
  </div>
</template>
