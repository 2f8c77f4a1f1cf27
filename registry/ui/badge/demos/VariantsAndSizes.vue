<script setup lang="ts">
import { BadgeSizes, BadgeVariants, VibeBadge, VibeBadgeGroup } from '@/components/vibe/badge'

const subtle = BadgeVariants.filter((variant) => variant.endsWith('-subtle'))
const solid = BadgeVariants.filter((variant) => !subtle.includes(variant))
</script>

<template>
  <div class="grid gap-4">
    <VibeBadgeGroup label="Solid">
      <VibeBadge v-for="variant in solid" :key="variant" :variant :label="variant" />
    </VibeBadgeGroup>
    <VibeBadgeGroup label="Subtle">
      <VibeBadge v-for="variant in subtle" :key="variant" :variant :label="variant" />
    </VibeBadgeGroup>
    <VibeBadgeGroup label="Sizes">
      <VibeBadge v-for="size in BadgeSizes" :key="size" :size :label="`Size ${size}`" />
    </VibeBadgeGroup>
  </div>
</template>
