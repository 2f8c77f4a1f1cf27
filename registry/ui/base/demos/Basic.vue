<script setup lang="ts">
import { VibeBase } from '@/components/vibe/base'
</script>

<template>
  <VibeBase
    v-slot="{ state }"
    is-hoverable
    is-pressable
    class="inline-flex h-control w-36 cursor-pointer items-center justify-center rounded-button border border-transparent bg-primary text-control font-control text-primary-foreground transition duration-fast data-hovered:shadow-overlay data-pressed:scale-95"
  >
    {{ state.includes('pressed') ? 'Now let go' : 'Press me' }}
  </VibeBase>
</template>
