<script setup lang="ts">
import { ref } from 'vue'
import { VibeNumberField } from '@/components/vibe/number-field'
import { VibeSlider } from '@/components/vibe/slider'

const opacity = ref<number | null>(0.8)
const scale = { min: 0, max: 1, step: 0.05, formatOptions: { style: 'percent' } } as const
</script>

<template>
  <div class="flex max-w-sm items-center gap-3">
    <VibeSlider
      :model-value="opacity ?? 0"
      v-bind="scale"
      aria-label="Opacity"
      @update:model-value="opacity = $event"
    />
    <VibeNumberField
      v-model="opacity"
      v-bind="scale"
      :buttons="false"
      aria-label="Exact opacity"
      class="w-20 shrink-0"
    />
  </div>
</template>
