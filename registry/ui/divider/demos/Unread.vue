<script setup lang="ts">
import { VibeDivider } from '@/components/vibe/divider'
</script>

<template>
  <div class="grid max-w-sm gap-3 text-sm">
    <p>The release branch is cut.</p>
    <VibeDivider
      aria-label="New messages"
      class="border-primary font-medium text-primary-subtle-foreground"
      >New</VibeDivider
    >
    <p>All checks passed. Shipping at noon.</p>
  </div>
</template>
