<script setup lang="ts">
import { VibeAvatar } from '@/components/vibe/avatar'
import { VibeCommand } from '@/components/vibe/command'

const people = [
  { label: 'Ada Park', description: 'Design' },
  { label: 'José Núñez', description: 'Support' },
  { label: 'Mina Okafor', description: 'Engineering' },
]
</script>

<template>
  <VibeCommand :items="people" search-label="Assign to" class="max-w-sm">
    <template #item="{ item }">
      <VibeAvatar :name="item.label" size="sm" aria-hidden="true" />
      {{ item.label }}
      <span class="ms-auto text-xs text-muted-foreground">{{ item.description }}</span>
    </template>
    <template #empty="{ search }">Nobody is called “{{ search }}”.</template>
  </VibeCommand>
</template>
