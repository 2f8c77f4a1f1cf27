<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { useScrollLock } from '@/composables/use-scroll-lock'

const isLocked = ref(false)

useScrollLock(isLocked, useTemplateRef('log'))
</script>

<template>
  <div class="grid w-full max-w-xs justify-items-start gap-3">
    <VibeButton variant="outline" icon="lock" @click="isLocked = !isLocked">
      {{ isLocked ? 'Unlock' : 'Lock' }} the log
    </VibeButton>
    <ol
      ref="log"
      tabindex="0"
      aria-label="Build log"
      class="h-32 w-full overflow-y-auto rounded-control border border-border px-3 py-2 text-sm/7 focus-visible:focus-ring"
    >
      <li v-for="step in 12" :key="step">Step {{ step }} finished</li>
    </ol>
  </div>
</template>
