<script setup lang="ts">
import { PanelVariants, VibePanel } from '@/components/vibe/panel'
</script>

<template>
  <div class="grid grid-cols-2 gap-3 text-sm">
    <VibePanel v-for="variant in PanelVariants" :key="variant" :variant class="capitalize">{{
      variant
    }}</VibePanel>
  </div>
</template>
