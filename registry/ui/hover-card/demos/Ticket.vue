<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeHoverCard } from '@/components/vibe/hover-card'
import { VibeLink } from '@/components/vibe/link'
</script>

<template>
  <p class="text-sm">
    This change mends
    <VibeHoverCard align="start">
      <template #trigger><VibeLink href="#ticket-218">ticket 218</VibeLink></template>
      <VibeBadge size="sm" variant="success-subtle" label="Open" />
      <p class="mt-2 font-semibold">Exports lose their last row</p>
      <p class="text-muted-foreground">Reported twice this week.</p>
    </VibeHoverCard>
  </p>
</template>
