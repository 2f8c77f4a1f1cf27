<script setup lang="ts">
import { ref } from 'vue'
import { VibeCheckboxGroup } from '@/components/vibe/checkbox'
import { VibeField } from '@/components/vibe/field'

const days = ref(['Mon', 'Wed'])
</script>

<template>
  <VibeField label="Delivery days" hint="Choose at least one." required>
    <VibeCheckboxGroup
      v-model="days"
      :options="['Mon', 'Tue', 'Wed', 'Thu', 'Fri']"
      orientation="horizontal"
    />
  </VibeField>
</template>
