<script setup lang="ts">
import { VibeBadge, VibeBadgeGroup } from '@/components/vibe/badge'

const topics = ['design', 'backend', 'billing', 'docs', 'mobile']
</script>

<template>
  <div class="grid gap-4">
    <VibeBadgeGroup label="Colours from the label">
      <VibeBadge v-for="topic in topics" :key="topic" :label="topic" auto-color />
    </VibeBadgeGroup>
    <VibeBadgeGroup label="Chosen colours">
      <VibeBadge label="Gold" bg-color="gold" />
      <VibeBadge label="Navy" bg-color="#1e3a5f" />
      <VibeBadge label="Mint" bg-color="#d1fae5" fg-color="#065f46" />
    </VibeBadgeGroup>
  </div>
</template>
