<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeMultiSelect } from '@/components/vibe/multi-select'
</script>

<template>
  <VibeField label="Languages" hint="Up to two." class="max-w-sm"
    ><VibeMultiSelect
      :options="['Arabic', 'English', 'Hindi', 'Japanese', 'Swahili']"
      :max="2"
      placeholder="Choose languages"
  /></VibeField>
</template>
