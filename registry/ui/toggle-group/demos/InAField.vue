<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeToggleGroup } from '@/components/vibe/toggle-group'
</script>

<template>
  <VibeField label="Repeat on" hint="Choose any days." name="days"
    ><VibeToggleGroup
      :options="['Mon', 'Tue', 'Wed', 'Thu', 'Fri']"
      :default-value="['Tue', 'Wed']"
      multiple
      size="sm"
  /></VibeField>
</template>
