<script setup lang="ts">
import {
  VibeCard,
  VibeCardAction,
  VibeCardContent,
  VibeCardDescription,
  VibeCardHeader,
  VibeCardTitle,
} from '@/components/vibe/card'

defineProps<{ title: string; description?: string }>()
</script>

<template>
  <VibeCard class="shadow-control">
    <VibeCardHeader>
      <VibeCardTitle as="p">{{ title }}</VibeCardTitle>
      <VibeCardDescription v-if="description">{{ description }}</VibeCardDescription>
      <VibeCardAction v-if="$slots.action"><slot name="action" /></VibeCardAction>
    </VibeCardHeader>
    <VibeCardContent class="grid grid-cols-1 content-start gap-4"><slot /></VibeCardContent>
  </VibeCard>
</template>
