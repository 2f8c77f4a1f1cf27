<script setup lang="ts">
import { VibeHoverCard } from '@/components/vibe/hover-card'
import { VibeLink } from '@/components/vibe/link'
</script>

<template>
  <p class="text-sm">
    Last month’s
    <VibeHoverCard side="top" :open-delay="150" class="w-60 p-3">
      <template #trigger
        ><VibeLink href="#churn" variant="inherit" class="decoration-dotted"
          >churn</VibeLink
        ></template
      >
      The share of customers who left during a period.
    </VibeHoverCard>
    was 1.8%.
  </p>
</template>
