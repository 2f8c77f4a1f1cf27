<script setup lang="ts">
import { ref } from 'vue'
import {
  VibeCarousel,
  VibeCarouselButton,
  VibeCarouselContent,
  VibeCarouselItem,
} from '@/components/vibe/carousel'

const steps = ['Connect a repository', 'Pick a region', 'Add a domain', 'Deploy']
const step = ref(0)
</script>

<template>
  <VibeCarousel v-model="step" label="Setup" orientation="vertical" class="max-w-sm">
    <VibeCarouselContent class="h-32">
      <VibeCarouselItem v-for="name in steps" :key="name">
        <p class="grid h-full place-items-center rounded-surface border border-border font-medium">
          {{ name }}
        </p>
      </VibeCarouselItem>
    </VibeCarouselContent>
    <div class="flex items-center gap-2">
      <p class="me-auto text-sm text-muted-foreground">Step {{ step + 1 }} of {{ steps.length }}</p>
      <VibeCarouselButton action="previous" label="Previous step" />
      <VibeCarouselButton action="next" label="Next step" />
    </div>
  </VibeCarousel>
</template>
