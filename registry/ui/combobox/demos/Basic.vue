<script setup lang="ts">
import { ref } from 'vue'
import { VibeCombobox } from '@/components/vibe/combobox'
import { VibeField } from '@/components/vibe/field'

const city = ref<string | null>(null)
const cities = ['Accra', 'Bogotá', 'Kraków', 'Lisbon', 'Montréal', 'Osaka', 'São Paulo', 'Zürich']
</script>

<template>
  <VibeField label="Office" class="max-w-xs"
    ><VibeCombobox v-model="city" :options="cities" placeholder="Search cities"
  /></VibeField>
</template>
