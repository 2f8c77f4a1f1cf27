<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { stepFrom } from '@/lib/decimal-steps'

const speed = ref(1)
</script>

<template>
  <div class="flex items-center gap-3" role="group" aria-label="Playback speed">
    <VibeButton variant="outline" @click="speed = Math.max(stepFrom(speed, -1, 0.1), 0.1)"
      >Slower</VibeButton
    >
    <output class="w-10 text-center text-sm tabular-nums">{{ speed }}×</output>
    <VibeButton variant="outline" @click="speed = stepFrom(speed, 1, 0.1)">Faster</VibeButton>
  </div>
</template>
