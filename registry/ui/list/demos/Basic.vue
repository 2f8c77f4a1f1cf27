<script setup lang="ts">
import { VibeAvatar } from '@/components/vibe/avatar'
import { VibeBadge } from '@/components/vibe/badge'
import { VibeList } from '@/components/vibe/list'

const members = [
  { id: 1, label: 'Amara Okafor', description: 'amara@example.com', role: 'Owner' },
  { id: 2, label: 'Jonas Weber', description: 'jonas@example.com', role: 'Editor' },
  { id: 3, label: 'Priya Nair', description: 'priya@example.com', role: 'Viewer' },
]
</script>

<template>
  <VibeList :items="members" label="Members" variant="outlined" class="max-w-sm">
    <template #leading="{ item }"><VibeAvatar :name="item.label" label="" /></template>
    <template #trailing="{ item }"
      ><VibeBadge :label="item.role" variant="neutral-subtle"
    /></template>
  </VibeList>
</template>
