<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import {
  VibeCard,
  VibeCardAction,
  VibeCardDescription,
  VibeCardHeader,
  VibeCardTitle,
} from '@/components/vibe/card'

const figures = [
  { name: 'Revenue', value: '$48,210', change: '+12%', variant: 'success-subtle' },
  { name: 'Active users', value: '2,904', change: '−3%', variant: 'danger-subtle' },
] as const
</script>

<template>
  <div class="grid gap-3 sm:grid-cols-2">
    <VibeCard v-for="{ name, value, change, variant } in figures" :key="name" size="sm">
      <VibeCardHeader>
        <VibeCardDescription>{{ name }}</VibeCardDescription>
        <VibeCardTitle as="p" class="text-2xl">{{ value }}</VibeCardTitle>
        <VibeCardAction><VibeBadge :label="change" :variant size="sm" /></VibeCardAction>
      </VibeCardHeader>
    </VibeCard>
  </div>
</template>
