<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeRadioGroup } from '@/components/vibe/radio-group'

const density = ref('Comfortable')
</script>

<template>
  <VibeField label="Density"
    ><VibeRadioGroup v-model="density" :options="['Compact', 'Comfortable', 'Spacious']"
  /></VibeField>
</template>
