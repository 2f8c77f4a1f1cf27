<script setup lang="ts">
import { VibeLink } from '@/components/vibe/link'
</script>

<template>
  <p
    class="w-fit rounded-surface bg-warning-subtle px-4 py-3 text-sm text-warning-subtle-foreground"
  >
    Your card expires this month.
    <VibeLink :to="{ hash: '#payment' }" variant="inherit">Update it</VibeLink>
  </p>
</template>
