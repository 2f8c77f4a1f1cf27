<script setup lang="ts">
import { AvatarSizes, VibeAvatar } from '@/components/vibe/avatar'
</script>

<template>
  <div class="flex items-center gap-3">
    <VibeAvatar v-for="size in AvatarSizes" :key="size" :size name="Mei Tanaka" />
  </div>
</template>
