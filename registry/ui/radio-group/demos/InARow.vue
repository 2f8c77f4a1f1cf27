<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeRadioGroup } from '@/components/vibe/radio-group'
</script>

<template>
  <VibeField label="Bedrooms"
    ><VibeRadioGroup :options="[1, 2, 3, 4]" :default-value="2" orientation="horizontal"
  /></VibeField>
</template>
