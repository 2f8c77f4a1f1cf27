<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeNativeSelect } from '@/components/vibe/native-select'

const regions = [
  { value: 'fra', label: 'Frankfurt', group: 'Europe' },
  { value: 'dub', label: 'Dublin', group: 'Europe' },
  { value: 'sin', label: 'Singapore', group: 'Asia' },
  { value: 'bom', label: 'Mumbai (full)', group: 'Asia', disabled: true },
]
</script>

<template>
  <VibeField label="Region" required class="max-w-xs"
    ><VibeNativeSelect :options="regions" placeholder="Choose a region"
  /></VibeField>
</template>
