<script setup lang="ts">
import { VibeProgress } from '@/components/vibe/progress'
</script>

<template>
  <VibeProgress label="Preparing your export" size="sm" class="max-w-sm" />
</template>
