<script setup lang="ts">
import { VibeDot } from '@/components/vibe/badge'
import { VibeSelect } from '@/components/vibe/select'

const colors = { Operational: 'success', Degraded: 'warning', Down: 'danger' } as const
const states = ['Operational', 'Degraded', 'Down'] as const
</script>

<template>
  <VibeSelect
    :options="states"
    default-value="Degraded"
    size="sm"
    aria-label="Service state"
    class="w-44"
  >
    <template #value="{ option }"
      ><VibeDot :variant="colors[option.value]" />{{ option.label }}</template
    >
    <template #option="{ option }"
      ><VibeDot :variant="colors[option.value]" />{{ option.label }}</template
    >
  </VibeSelect>
</template>
