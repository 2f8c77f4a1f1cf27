<script setup lang="ts">
import { ref } from 'vue'
import { VibeBase } from '@/components/vibe/base'
import { SunIcon } from '@/components/vibe/icon'

const brightness = ref(60)
</script>

<template>
  <VibeBase
    v-model:value="brightness"
    is-slideable
    aria-label="Brightness"
    class="relative flex h-11 w-64 max-w-full cursor-ew-resize items-center justify-between overflow-hidden rounded-surface border border-input px-3 text-sm font-medium transition-[scale] duration-fast data-sliding:scale-y-110"
  >
    <span
      class="absolute inset-y-0 start-0 border-e-2 border-primary bg-primary-subtle"
      :style="{ width: `${brightness}%` }"
    />
    <SunIcon class="relative size-4" aria-hidden="true" />
    <span class="relative tabular-nums">{{ brightness }}%</span>
  </VibeBase>
</template>
