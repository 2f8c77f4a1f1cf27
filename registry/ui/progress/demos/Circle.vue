<script setup lang="ts">
import { ref } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { ProgressSizes, VibeProgressCircle } from '@/components/vibe/progress'

const done = ref(3)
</script>

<template>
  <div class="flex flex-wrap items-center gap-4">
    <VibeProgressCircle
      v-for="size in ProgressSizes"
      :key="size"
      :size
      :value="done"
      :max="5"
      label="Setup"
      :show-value="size !== 'sm'"
    />
    <VibeButton variant="outline" size="sm" @click="done = (done + 1) % 6">Next step</VibeButton>
  </div>
</template>
