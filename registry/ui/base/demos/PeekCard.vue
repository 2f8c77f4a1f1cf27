<script setup lang="ts">
import { VibeBase } from '@/components/vibe/base'
</script>

<template>
  <VibeBase
    v-slot="{ state }"
    is-peekable
    role="group"
    aria-label="Message from Ada Park"
    class="w-72 max-w-full rounded-surface border border-border bg-card p-4 text-sm transition-shadow duration-normal data-peeked:shadow-overlay"
  >
    <p class="font-medium">Ada Park</p>
    <p class="text-muted-foreground" :class="{ truncate: !state.includes('peeked') }">
      Hover or hold to read the rest. The venue is booked for Thursday, and the caterer needs our
      numbers by noon tomorrow.
    </p>
  </VibeBase>
</template>
