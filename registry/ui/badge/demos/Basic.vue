<script setup lang="ts">
import { VibeBadge, VibeBadgeGroup } from '@/components/vibe/badge'
</script>

<template>
  <VibeBadgeGroup label="Release notes">
    <VibeBadge label="New" />
    <VibeBadge label="Stable" variant="success-subtle" />
    <VibeBadge label="Deprecated" variant="warning-subtle" />
    <VibeBadge label="v2.4.0" variant="outline" :pill="false" />
  </VibeBadgeGroup>
</template>
