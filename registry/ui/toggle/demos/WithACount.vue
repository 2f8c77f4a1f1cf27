<script setup lang="ts">
import { StarIcon } from '@/components/vibe/icon'
import { VibeToggle } from '@/components/vibe/toggle'
</script>

<template>
  <VibeToggle v-slot="{ pressed }" variant="outline">
    <StarIcon :class="{ 'fill-current': pressed }" aria-hidden="true" />
    Star <span class="tabular-nums">{{ pressed ? 129 : 128 }}</span>
  </VibeToggle>
</template>
