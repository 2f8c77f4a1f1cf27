<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeSelect } from '@/components/vibe/select'

const zone = ref('Europe/Lisbon')
const zones = Intl.supportedValuesOf('timeZone').map((value) => ({
  value,
  label: value.slice(value.lastIndexOf('/') + 1).replaceAll('_', ' '),
  group: value.split('/')[0],
}))
</script>

<template>
  <VibeField label="Time zone" class="max-w-xs"
    ><VibeSelect v-model="zone" :options="zones"
  /></VibeField>
</template>
