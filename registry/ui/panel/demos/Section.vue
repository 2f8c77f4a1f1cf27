<script setup lang="ts">
import { useId } from 'vue'
import { VibePanel } from '@/components/vibe/panel'

const titleId = useId()
</script>

<template>
  <VibePanel section variant="raised" size="lg" :aria-labelledby="titleId" class="max-w-sm">
    <h3 :id="titleId" class="text-sm text-muted-foreground">Storage used</h3>
    <p class="mt-1 text-2xl font-semibold tracking-tight">38.2 GB</p>
  </VibePanel>
</template>
