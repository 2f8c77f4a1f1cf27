<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeResponsiveContainer } from '@/components/vibe/responsive'
</script>

<template>
  <VibeResponsiveContainer
    name="row"
    class="max-w-full min-w-48 resize-x overflow-hidden rounded-surface border border-border p-4"
  >
    <div class="flex items-center gap-3 text-sm">
      <span class="font-medium">Ada Park</span>
      <span class="hidden text-muted-foreground @sm/row:inline">ada@example.com</span>
      <VibeBadge class="ms-auto" label="Owner" />
    </div>
  </VibeResponsiveContainer>
</template>
