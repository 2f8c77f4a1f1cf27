<script setup lang="ts">
import { VibeButton } from '@/components/vibe/button'
import { VibeResponsiveStack } from '@/components/vibe/responsive'
</script>

<template>
  <VibeResponsiveStack breakpoint="sm" class="rounded-surface border border-border bg-card p-4">
    <div class="flex-1 text-sm">
      <p class="font-medium">Your trial ends in three days</p>
      <p class="text-muted-foreground">Pick a plan to keep your projects.</p>
    </div>
    <VibeButton>See plans</VibeButton>
  </VibeResponsiveStack>
</template>
