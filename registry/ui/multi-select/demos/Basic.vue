<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeMultiSelect } from '@/components/vibe/multi-select'

const labels = ref(['Bug', 'Design'])
</script>

<template>
  <VibeField label="Labels" class="max-w-sm"
    ><VibeMultiSelect
      v-model="labels"
      :options="['Bug', 'Design', 'Docs', 'Performance', 'Security']"
      placeholder="Add labels"
  /></VibeField>
</template>
