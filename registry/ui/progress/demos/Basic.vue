<script setup lang="ts">
import { VibeProgress } from '@/components/vibe/progress'
</script>

<template>
  <VibeProgress :value="64" label="Uploading photos" show-value class="max-w-sm" />
</template>
