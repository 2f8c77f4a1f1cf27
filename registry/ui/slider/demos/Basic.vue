<script setup lang="ts">
import { ref } from 'vue'
import { VibeField } from '@/components/vibe/field'
import { VibeSlider } from '@/components/vibe/slider'

const volume = ref(60)
</script>

<template>
  <VibeField label="Volume" :hint="`${volume}%`" class="max-w-sm"
    ><VibeSlider v-model="volume"
  /></VibeField>
</template>
