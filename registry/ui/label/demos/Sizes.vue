<script setup lang="ts">
import { LabelSizes, VibeLabel } from '@/components/vibe/label'
</script>

<template>
  <div class="grid gap-3">
    <VibeLabel v-for="size in LabelSizes" :key="size" :size>
      <input type="checkbox" class="size-[1.1em] accent-primary" />
      Remember this device
    </VibeLabel>
  </div>
</template>
