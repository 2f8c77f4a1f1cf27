<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeOverflowRow } from '@/components/vibe/overflow-row'

const builds = Array.from({ length: 10_000 }, (_, index) => ({ id: index + 1 }))
</script>

<template>
  <div
    class="w-80 max-w-full min-w-24 resize-x overflow-hidden rounded-surface border border-border p-3"
  >
    <VibeOverflowRow :items="builds" :gap="4">
      <template #item="{ item }"
        ><VibeBadge :label="`#${item.id}`" variant="success-subtle" :pill="false"
      /></template>
    </VibeOverflowRow>
  </div>
</template>
