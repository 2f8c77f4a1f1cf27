<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeNumberField } from '@/components/vibe/number-field'
</script>

<template>
  <VibeField label="Parcel weight" class="max-w-48"
    ><VibeNumberField
      :default-value="2.5"
      :min="0"
      :step="0.1"
      :format-options="{ style: 'unit', unit: 'kilogram' }"
  /></VibeField>
</template>
