<script setup lang="ts">
import { VibeCombobox } from '@/components/vibe/combobox'
import { VibeField } from '@/components/vibe/field'
</script>

<template>
  <VibeField label="Job title" hint="Pick one, or write your own." class="max-w-xs"
    ><VibeCombobox
      :options="['Designer', 'Engineer', 'Product manager', 'Researcher']"
      allow-custom
  /></VibeField>
</template>
