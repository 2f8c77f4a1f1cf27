<script setup lang="ts">
import {
  VibeCard,
  VibeCardAction,
  VibeCardContent,
  VibeCardDescription,
  VibeCardHeader,
  VibeCardTitle,
} from '@/components/vibe/card'

defineProps<{ title: string; description: string }>()

defineSlots<{ default?: () => unknown; action?: () => unknown }>()
</script>

<template>
  <VibeCard as="section">
    <VibeCardHeader>
      <VibeCardTitle as="h2">{{ title }}</VibeCardTitle>
      <VibeCardDescription>{{ description }}</VibeCardDescription>
      <VibeCardAction v-if="$slots.action"><slot name="action" /></VibeCardAction>
    </VibeCardHeader>
    <VibeCardContent><slot /></VibeCardContent>
  </VibeCard>
</template>
