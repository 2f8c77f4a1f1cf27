<script setup lang="ts">
import { VibeSpinner } from '@/components/vibe/spinner'
</script>

<template>
  <VibeSpinner size="lg" class="text-primary" />
</template>
