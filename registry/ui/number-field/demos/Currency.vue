<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeNumberField } from '@/components/vibe/number-field'
</script>

<template>
  <VibeField label="Preis" lang="de" class="max-w-48"
    ><VibeNumberField
      :default-value="1249.5"
      locale="de-DE"
      :format-options="{ style: 'currency', currency: 'EUR' }"
      :min="0"
      :buttons="false"
  /></VibeField>
</template>
