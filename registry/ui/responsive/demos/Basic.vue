<script setup lang="ts">
import { VibeResponsiveContainer, VibeResponsiveGrid } from '@/components/vibe/responsive'

const figures = { Revenue: '$48,200', Orders: '1,284', Refunds: '17', Visitors: '92,410' }
</script>

<template>
  <VibeResponsiveContainer class="max-w-full min-w-48 resize-x overflow-hidden pb-4">
    <VibeResponsiveGrid as="dl" :cols="1" :cols-sm="2" :cols-md="4" class="gap-3">
      <div
        v-for="(figure, name) in figures"
        :key="name"
        class="rounded-surface border border-border bg-card p-4"
      >
        <dt class="text-sm text-muted-foreground">{{ name }}</dt>
        <dd class="text-xl font-semibold tabular-nums">{{ figure }}</dd>
      </div>
    </VibeResponsiveGrid>
  </VibeResponsiveContainer>
</template>
