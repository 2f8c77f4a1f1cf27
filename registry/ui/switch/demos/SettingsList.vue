<script setup lang="ts">
import { reactive } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeSwitch } from '@/components/vibe/switch'

const settings = reactive([
  { label: 'Two-step sign-in', hint: 'Ask for a code on new devices.', isOn: true },
  { label: 'Usage reports', hint: 'Share anonymous statistics.', isOn: false },
])
</script>

<template>
  <div class="max-w-sm divide-y divide-border rounded-surface border border-border">
    <VibeField
      v-for="setting in settings"
      :key="setting.label"
      :label="setting.label"
      :hint="setting.hint"
      orientation="horizontal"
      class="p-4"
      ><VibeSwitch v-model="setting.isOn"
    /></VibeField>
  </div>
</template>
