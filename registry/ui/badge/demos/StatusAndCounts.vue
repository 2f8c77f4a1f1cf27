<script setup lang="ts">
import { VibeBadge, VibeBadgeCount, VibeDot } from '@/components/vibe/badge'
</script>

<template>
  <div class="flex flex-wrap items-center gap-x-6 gap-y-3 text-sm">
    <VibeBadge label="Deploying" variant="outline">
      <template #left><VibeDot variant="warning" size="sm" pulse /></template>
    </VibeBadge>
    <span class="flex items-center gap-2"><VibeDot variant="success" /> Online</span>
    <span class="flex items-center gap-2">Inbox <VibeBadgeCount :count="7" /></span>
    <span class="flex items-center gap-2">
      Alerts <VibeBadgeCount :count="128" variant="danger" />
    </span>
  </div>
</template>
