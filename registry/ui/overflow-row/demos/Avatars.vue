<script setup lang="ts">
import { VibeAvatar } from '@/components/vibe/avatar'
import { VibeOverflowRow } from '@/components/vibe/overflow-row'

const guests = [
  'Amara Okafor',
  'Jonas Weber',
  'Mei Tanaka',
  'Luis Ortega',
  'Priya Nair',
  'Sam Reed',
  'Noor Haddad',
  'Eva Novak',
].map((name, id) => ({ id, name }))
</script>

<template>
  <VibeOverflowRow :items="guests" :gap="-4" class="max-w-48" role="group" aria-label="Guests">
    <template #item="{ item }"
      ><VibeAvatar :name="item.name" class="ring-2 ring-background"
    /></template>
    <template #overflow="{ hiddenCount }">
      <VibeAvatar :label="`${hiddenCount} more`" class="ring-2 ring-background">
        <template #fallback>+{{ hiddenCount }}</template>
      </VibeAvatar>
    </template>
  </VibeOverflowRow>
</template>
