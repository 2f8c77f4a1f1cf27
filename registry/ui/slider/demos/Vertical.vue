<script setup lang="ts">
import { VibeField } from '@/components/vibe/field'
import { VibeSlider } from '@/components/vibe/slider'

const bands = { Bass: 4, Middle: -2, Treble: 6 }
</script>

<template>
  <div class="flex gap-6">
    <VibeField v-for="(gain, band) in bands" :key="band" :label="band" class="justify-items-center"
      ><VibeSlider :default-value="gain" :min="-12" :max="12" orientation="vertical" class="h-28"
    /></VibeField>
  </div>
</template>
