<script setup lang="ts">
import { VibeProgress } from '@/components/vibe/progress'
</script>

<template>
  <div class="grid max-w-sm gap-5">
    <VibeProgress
      :value="4"
      :max="12"
      label="Seats"
      value-text="4 of 12"
      show-value
      variant="success"
    />
    <VibeProgress
      :value="41"
      :max="50"
      label="Storage"
      value-text="41 of 50 GB"
      show-value
      variant="warning"
    />
    <VibeProgress :value="980" :max="1000" label="Build minutes" show-value variant="danger" />
  </div>
</template>
