<script setup lang="ts">
import { VibeList } from '@/components/vibe/list'

const regions = [
  { id: 'fra', label: 'Frankfurt', group: 'Europe' },
  { id: 'dub', label: 'Dublin', group: 'Europe' },
  { id: 'iad', label: 'Virginia', group: 'Americas' },
  { id: 'gru', label: 'São Paulo', group: 'Americas' },
]
</script>

<template>
  <VibeList
    :items="regions"
    :default-value="['fra', 'iad']"
    label="Regions"
    selection-mode="multiple"
    variant="outlined"
    class="max-w-xs"
  />
</template>
