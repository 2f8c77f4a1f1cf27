<script setup lang="ts">
import {
  VibeCard,
  VibeCardDescription,
  VibeCardHeader,
  VibeCardMedia,
  VibeCardTitle,
} from '@/components/vibe/card'
</script>

<template>
  <VibeCard
    as="article"
    class="max-w-xs transition-shadow duration-normal hover:shadow-raised has-focus-visible:focus-ring"
  >
    <VibeCardMedia class="h-32 bg-linear-to-br from-chart-1 to-chart-2" />
    <VibeCardHeader>
      <VibeCardTitle>
        <a href="#release" class="outline-none after:absolute after:inset-0">What is new in 2.4</a>
      </VibeCardTitle>
      <VibeCardDescription>Faster search, shared views and a calmer inbox.</VibeCardDescription>
    </VibeCardHeader>
  </VibeCard>
</template>
