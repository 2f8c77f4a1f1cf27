<script setup lang="ts">
import { VibeLabel } from '@/components/vibe/label'
</script>

<template>
  <div class="grid gap-3">
    <VibeLabel
      ><input type="checkbox" class="size-4 accent-primary" checked /> Weekly summary</VibeLabel
    >
    <VibeLabel disabled><input type="checkbox" class="size-4" disabled /> Text messages</VibeLabel>
  </div>
</template>
