<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeNumberField } from '@/components/vibe/number-field'
</script>

<template>
  <VibeField label="Discount" class="max-w-48"
    ><VibeNumberField
      :default-value="0.15"
      :min="0"
      :max="1"
      :step="0.05"
      :format-options="{ style: 'percent' }"
  /></VibeField>
</template>
