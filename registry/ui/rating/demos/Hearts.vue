<script setup lang="ts">
import { HeartIcon } from '@/components/vibe/icon'
import { VibeRating } from '@/components/vibe/rating'
</script>

<template>
  <VibeRating
    :default-value="2"
    :max="3"
    :icon="HeartIcon"
    aria-label="Interest"
    class="[--primary:var(--destructive)]"
  />
</template>
