<script setup lang="ts">
import { IconSizes, VibeIcon } from '@/components/vibe/icon'
</script>

<template>
  <div class="flex items-center gap-4">
    <VibeIcon v-for="size in IconSizes" :key="size" name="star" :size />
  </div>
</template>
