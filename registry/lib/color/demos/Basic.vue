<script setup lang="ts">
import { colorFromString, readableTextColor } from '@/lib/color'

const backgrounds = ['gold', 'teal', '#fda4af', colorFromString('Sample team')]
</script>

<template>
  <div class="flex flex-wrap gap-2">
    <span
      v-for="background in backgrounds"
      :key="background"
      class="rounded-lg px-3 py-2 text-sm font-medium"
      :style="{ background, color: readableTextColor(background) }"
      >{{ background }}</span
    >
  </div>
</template>
