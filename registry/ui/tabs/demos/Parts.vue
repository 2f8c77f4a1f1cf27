<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeTabs, VibeTabsContent, VibeTabsList, VibeTabsTrigger } from '@/components/vibe/tabs'
</script>

<template>
  <VibeTabs default-value="open" activation="manual" panels="unmounted" class="text-sm">
    <VibeTabsList aria-label="Tickets">
      <VibeTabsTrigger value="open">Open <VibeBadge size="sm" label="4" /></VibeTabsTrigger>
      <VibeTabsTrigger value="closed"
        >Closed <VibeBadge size="sm" variant="neutral-subtle" label="31"
      /></VibeTabsTrigger>
    </VibeTabsList>
    <VibeTabsContent value="open">The oldest has waited two days.</VibeTabsContent>
    <VibeTabsContent value="closed">Most were closed within an hour.</VibeTabsContent>
  </VibeTabs>
</template>
