<script setup lang="ts">
import { VibeBox } from '@/components/vibe/box'

const outline = [
  { tag: 'h2', text: 'Getting started', class: 'text-xl font-semibold' },
  { tag: 'h3', text: 'Requirements', class: 'font-medium' },
  { tag: 'p', text: 'Any current browser will do.', class: 'text-sm text-muted-foreground' },
] as const
</script>

<template>
  <VibeBox class="grid gap-1">
    <VibeBox v-for="line in outline" :key="line.text" :as="line.tag" :class="line.class">{{
      line.text
    }}</VibeBox>
  </VibeBox>
</template>
